"""PDFs written operator by operator, with the faults that no typesetter makes on request."""

import unicodedata

SIZE, DIGIT, SPACE = 6, 0.556, 0.278  # Helvetica's widths, in ems


def _ascii(text):
    return unicodedata.normalize("NFKD", text.replace("–", "-")).encode("ascii", "ignore").decode()


def _width(amount):
    return SIZE * sum(DIGIT if char.isdigit() else SPACE if char in " ," else 0.333 for char in amount)


def _show(x, y, text, fault, kern_at=0):
    text = _ascii(text).replace(" ", "\xca" if fault == "false_space" else " ").encode("latin-1")
    shown = f"[<{text[:kern_at].hex()}> -170 <{text[kern_at:].hex()}>] TJ" if kern_at else f"<{text.hex()}> Tj"
    return f"BT /F {SIZE} Tf {x:.2f} {y} Td {shown} ET"


def raw_pdf(pages, fault, draw):
    """`pages` are captions with rows of a designation, a label and two amounts."""
    objects = ["", "", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"]
    kids, fields = [], []

    def add(body):
        objects.append(body)
        return f"{len(objects)} 0 R"

    for caption, rows in pages:
        y, shown, notes = 810, [], []
        for line in caption:
            shown.append(_show(30, y := y - 10, line, fault))
        step = max(_width(row[3]) for row in rows[1:]) + draw.choice((0.5, 1.5, 3)) if fault == "tight" else 70
        for number, (mark, label, *amounts) in enumerate(rows):
            shown += [_show(20, y := y - 9, mark, fault), _show(60, y, label[:110], fault)]
            for right, amount in zip((570 - step, 570), amounts, strict=True):
                if number == 0:
                    shown.append(
                        _show(
                            right - min(step, 40) + 1,
                            y,
                            amount.split()[0][-4 if "." in amount else 0 :] if step < 45 else amount,
                            fault,
                        )
                    )
                elif fault == "fields":
                    box = f"[{right - 60} {y - 2} {right} {y + 6}]"
                    notes.append(
                        add(
                            f"<</Type/Annot/Subtype/Widget/FT/Tx/F 4/T(f{len(objects)})/V<{amount.encode().hex()}>/Rect{box}>>"
                        )
                    )
                else:
                    is_kerned = fault == "kerned" and amount[-2:].isdigit() and len(amount) > 1 and draw.random() < 0.2
                    shown.append(_show(right - _width(amount), y, amount, fault, len(amount) - 1 if is_kerned else 0))
        stream = "\n".join(shown)
        content = add(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
        sheet = "/Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>"
        kids.append(add(f"<<{sheet}/Contents {content}/Annots[{' '.join(notes)}]>>"))
        fields += notes
    objects[0] = f"<</Type/Catalog/Pages 2 0 R{f'/AcroForm<</Fields[{chr(32).join(fields)}]>>' if fields else ''}>>"
    objects[1] = f"<</Type/Pages/Count {len(kids)}/Kids[{' '.join(kids)}]>>"
    text, offsets = "%PDF-1.6\n", []
    for number, body in enumerate(objects, 1):
        offsets.append(len(text))
        text += f"{number} 0 obj\n{body}\nendobj\n"
    table = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n" + "".join(f"{at:010d} 00000 n \n" for at in offsets)
    return f"{text}{table}trailer\n<</Size {len(objects) + 1}/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF".encode()
