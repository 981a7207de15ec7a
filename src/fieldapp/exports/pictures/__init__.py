"""One module for each scene tool that has a picture, with `draw(answer, lang)` giving a PNG."""
