"""Writes panels.xlsx by way of LibreOffice, so that the tests read a workbook as a spreadsheet program saves it."""
import pathlib, subprocess, tempfile

def text(words, more=""):
    return f'<table:table-cell office:value-type="string" {more}><text:p>{words}</text:p></table:table-cell>'

def number(value, more=""):
    return f'<table:table-cell office:value-type="float" office:value="{value}" {more}/>'

def formula(source):
    return f'<table:table-cell table:formula="of:={source}"/>'

def row(*cells, more=""):
    return f'<table:table-row {more}>{"".join(cells)}</table:table-row>'

def sheet(name, *rows, more=""):
    return f'<table:table table:name="{name}" {more}>{"".join(rows)}</table:table>'

covered = "<table:covered-table-cell/>"
header = row(text("name"), text("web.thickness [mm]"), text("loads.shear [kN]"))
sheets = [
    sheet("Panels", header,
          row(number(7, 'table:style-name="padded"'), number(9, 'table:number-rows-spanned="2"'), formula("1.35*1000")),
          row(number(1.1, 'table:style-name="decimals"'), covered, number(1.25)),
          row(text("Second span", 'table:number-columns-spanned="3"'), covered, covered),
          row(text("P3"), formula("IF(1=1;&quot;&quot;;5)"), number(600), more='table:visibility="collapse"'),
          row(text("Total"), number(12), formula("SUM([.C2:.C5])"))),
    sheet("Wrong", header,
          row(text("date"), '<table:table-cell table:style-name="day" office:value-type="date" office:date-value="2026-07-16"/>', number(1)),
          row(text("percent"), number(12), '<table:table-cell table:style-name="share" office:value-type="percentage" office:value="0.5"/>'),
          row(text("error"), number(12), formula("1/0")), more='table:style-name="hidden"'),
    sheet("Info", row(text("Title"), text("Bridge 4"))),
]
spaces = " ".join(f'xmlns:{short}="urn:oasis:names:tc:opendocument:xmlns:{name}"' for short, name in dict(
    office="office:1.0", table="table:1.0", text="text:1.0", style="style:1.0", number="datastyle:1.0", of="of:1.2").items())
formats = dict(
    padded=("number", '<number:number number:decimal-places="0" number:min-integer-digits="3"/>'),
    decimals=("number", '<number:number number:decimal-places="2" number:min-decimal-places="2" number:min-integer-digits="1"/>'),
    day=("date", "<number:month/><number:text>/</number:text><number:day/>"),
    share=("percentage", '<number:number number:decimal-places="0" number:min-integer-digits="1"/><number:text>%</number:text>'))
styles = "".join(f'<number:{kind}-style style:name="n{name}">{body}</number:{kind}-style>'
                 f'<style:style style:name="{name}" style:family="table-cell" style:data-style-name="n{name}"/>' for name, (kind, body) in formats.items())
styles += '<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>'
with tempfile.TemporaryDirectory() as folder:
    source = pathlib.Path(folder, "panels.fods")
    source.write_text(f'<?xml version="1.0"?><office:document {spaces} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">'
                      f'<office:automatic-styles>{styles}</office:automatic-styles>'
                      f'<office:body><office:spreadsheet>{"".join(sheets)}</office:spreadsheet></office:body></office:document>')
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", pathlib.Path(__file__).parent, source], check=True)
