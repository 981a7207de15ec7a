"""Film one page's animated code, and play the film to Chromium's fake camera."""

import base64
import io
import random

from PIL import Image, ImageChops, ImageFilter

FRAME_S = 0.125
CAMERA_FPS = 30  # Chromium plays an MJPEG file at this rate.
WIDTH, HEIGHT = 1280, 720

# Every frame of the loop, in the order in which the page draws them.
_WATCH = """async (canvas) => {
  const seen = new Set();
  for (let last = "", repeats = 0; repeats < 2; await new Promise((resolve) => setTimeout(resolve, 20))) {
    const picture = canvas.toDataURL();
    if (picture !== last && seen.has(picture)) repeats++;
    seen.add((last = picture));
  }
  return [...seen];
}"""


def camera_flags(film):
    return [
        "--use-fake-device-for-media-stream",
        "--use-fake-ui-for-media-stream",
        f"--use-file-for-fake-video-capture={film}",
    ]


def frames_on(page):
    """The page's real frames, at one pixel a module."""
    addresses = page.get_by_role("img", name="Código animado").evaluate(_WATCH)
    return [Image.open(io.BytesIO(base64.b64decode(each.split(",")[1]))).convert("L") for each in addresses]


def as_filmed(frame, dice, side=400):
    """Hand-held: `side` pixels wide in a 720p picture, askew, soft, grainy and short of contrast."""
    large = frame.resize((frame.width * 8,) * 2, Image.Resampling.NEAREST).point(
        lambda v: 50 + v * 150 // 255
    )
    margin, far = large.width // 8, large.width
    corners = [
        (-margin, -margin),
        (-margin, far + margin),
        (far + margin, far + margin),
        (far + margin, -margin),
    ]
    quad = [value + dice.uniform(-0.02, 0.02) * far for corner in corners for value in corner]
    askew = large.transform(large.size, Image.Transform.QUAD, quad, Image.Resampling.BILINEAR, fillcolor=70)
    askew = askew.rotate(dice.uniform(-8, 8), Image.Resampling.BILINEAR, fillcolor=70)
    askew = askew.resize((side * 5 // 4,) * 2, Image.Resampling.LANCZOS).filter(ImageFilter.GaussianBlur(1))
    picture = Image.new("L", (WIDTH, HEIGHT), 70)
    picture.paste(askew, ((WIDTH - askew.width) // 2, (HEIGHT - askew.height) // 2))
    grain = Image.frombytes("L", picture.size, dice.randbytes(WIDTH * HEIGHT)).point(lambda v: v // 12)
    return ImageChops.add(picture, grain)


def write_film(path, frames, *, lose_one_in=5, seed=0, side=400):
    """Each frame lasts as long as on the screen. A lost one, chosen at random, shows nothing."""
    dice = random.Random(seed)
    starts = range(0, len(frames), lose_one_in) if lose_one_in else []
    missing = {first + dice.randrange(lose_one_in) for first in starts}
    with path.open("wb") as film:
        for index, frame in enumerate(frames):
            picture = (
                Image.new("L", (WIDTH, HEIGHT), 70) if index in missing else as_filmed(frame, dice, side)
            )
            jpeg = io.BytesIO()
            picture.convert("RGB").save(jpeg, "JPEG", quality=70)
            start, end = (round(each * FRAME_S * CAMERA_FPS) for each in (index, index + 1))
            film.write(jpeg.getvalue() * (end - start))
