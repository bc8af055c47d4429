"""watch_viewer.py VIEWER FILE: the screen must come to show every texel of the 20x12 RGB8 sample's first two levels."""
import subprocess
import sys

from PIL import ImageGrab

texels = {tuple((3 * i + c) * 7 % 251 for c in range(3)) for i in range(20 * 12 + 10 * 6)}
viewer = subprocess.Popen([sys.argv[1], sys.argv[2], "30"])
seen = False
while not seen and viewer.poll() is None:
    seen = texels <= set(ImageGrab.grab().convert("RGB").getdata())
viewer.terminate()
sys.exit(0 if seen else "the window never showed the texture")
