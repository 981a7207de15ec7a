"""Read a PDF with PDFium, the reader in Chromium."""

import pypdfium2


class Pdf:
    def __init__(self, content):
        self.document = pypdfium2.PdfDocument(content)
        self.pages = [" ".join(page.get_textpage().get_text_range().split()) for page in self.document]
        self.text = " ".join(self.pages)

    def objects(self, kind):
        return [each for page in self.document for each in page.get_objects([kind])]

    def pictures(self):
        return [each.get_bitmap().to_pil() for each in self.objects(pypdfium2.raw.FPDF_PAGEOBJ_IMAGE)]

    def render(self, page, scale=2):
        return self.document[page % len(self.pages)].render(scale).to_pil()


def report(client, incident, **params):
    answer = client.get(f"/incidents/{incident}/report.pdf", **params).raise_for_status()
    assert answer.headers["content-type"] == "application/pdf"
    return Pdf(answer.content)
