import sys

from support import ROOT

# The benchmarks are scripts, which import their neighbours by bare name.
sys.path.append(str(ROOT / "bench"))
