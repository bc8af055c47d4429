"""Reads the DDS samples that Pillow has decoders for, and checks their pixels."""
import sys

from PIL import Image


def pattern(size):
    return bytes(i * 7 % 251 for i in range(size))


def check(name, expected):
    with Image.open(f"{sys.argv[1]}/{name}.dds") as image:
        assert image.size == (20, 12), name
        assert image.convert("RGBA").tobytes() == expected.convert("RGBA").tobytes(), name


plain = {
    "rgba8": ("RGBA", "RGBA"),
    "bgra_order": ("RGBA", "BGRA"),
    "srgb8_alpha8": ("RGBA", "RGBA"),
    "rgb8": ("RGB", "RGB"),
    "luminance8": ("L", "L"),
    "luminance8_alpha8": ("LA", "LA"),
}
for name, (mode, order) in plain.items():
    check(name, Image.frombytes(mode, (20, 12), pattern(960), "raw", order))

blocks = {
    "bc1_rgb": ("RGBA", 1, "DXT1"),
    "bc1_rgba": ("RGBA", 1, "DXT1"),
    "bc2": ("RGBA", 2, "DXT3"),
    "bc3": ("RGBA", 3, "DXT5"),
    "bc4": ("L", 4, "BC4"),
    "bc5": ("RGB", 5, "BC5"),
    "bc5_snorm": ("RGB", 5, "BC5S"),
    "bc6h_ufloat": ("RGB", 6, "BC6H"),
    "bc7": ("RGBA", 7, "BC7"),
    "bc7_srgb": ("RGBA", 7, "BC7"),
}
for name, (mode, number, codec) in blocks.items():
    check(name, Image.frombytes(mode, (20, 12), pattern(240), "bcn", number, codec))

print(f"Pillow read {len(plain) + len(blocks)} files")
