"""web_site.py MODULE_FOLDER SITE_FOLDER: bundles the page with the WebAssembly module.

Every file but the two pages and the licences is named by its content, so it can be cached for ever.
"""
import base64
import gzip
import hashlib
import html
import json
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "client/web/site"
STYLE_TAG = '<link rel="stylesheet" href="style.css">'
SCRIPT_TAG = '<script type="module" src="main.js"></script>'
JOURNAL_MARK = "<!--journal-->"
HEADER_LIBRARIES = ["emscripten", "libstb-dev", "libxxhash-dev"]


def copy_pictures(site: Path) -> dict[str, str]:
    """Returns the file of each built-in scenario that has one."""
    site.mkdir(parents=True)
    files = {}
    for picture in sorted((ROOT / "scenarios/pictures").glob("*.jpg")):
        content = base64.b32encode(hashlib.sha256(picture.read_bytes()).digest()).decode()[:8]
        files[picture.stem] = f"{picture.stem}-{content}.jpg"
        shutil.copyfile(picture, site / files[picture.stem])
    return files


def bundle(module: Path, site: Path) -> None:
    wasm = module / "lightcone.wasm"
    subprocess.run(
        ["esbuild", str(PAGE / "main.js"), str(PAGE / "style.css"), f"--outdir={site}", "--bundle",
         "--format=esm", "--minify", "--log-level=warning", "--entry-names=[name]-[hash]",
         "--loader:.wasm=file", "--loader:.svg=dataurl", "--loader:.png=dataurl",
         f"--alias:lightcone-module={module / 'lightcone.mjs'}", f"--alias:lightcone-wasm={wasm}",
         f"--define:WASM_BYTES={wasm.stat().st_size}",
         f"--define:PICTURES={json.dumps(copy_pictures(site))}",
         "--external:crypto"],  # libsodium names it, for Node
        check=True)


def fill(page: str, style: str, script: str) -> str:
    for tag, replacement in ((STYLE_TAG, style), (SCRIPT_TAG, script)):
        if page.count(tag) != 1:
            sys.exit(f"{PAGE}/index.html must have this once: {tag}")
        page = page.replace(tag, replacement)
    return page


def licences() -> str:
    sources = sorted((ROOT / "build/web-sources").glob("*/debian/copyright"))
    notices = {"lightcone": ROOT / "LICENSE"} | {path.parent.parent.name: path for path in sources}
    notices |= {name: Path("/usr/share/doc", name, "copyright") for name in HEADER_LIBRARIES}
    return "".join(f"==== {name}\n\n{path.read_text('utf-8')}\n"
                   for name, path in notices.items() if path.exists())


def write_pages(site: Path) -> None:
    (style,), (script,), (wasm,) = (site.glob(f"*.{kind}") for kind in ("css", "js", "wasm"))
    page = (PAGE / "index.html").read_text("utf-8")
    linked = fill(page, STYLE_TAG.replace("style.css", style.name),
                  SCRIPT_TAG.replace("main.js", script.name))
    (site / "index.html").write_text(linked, "utf-8")

    packed = base64.b64encode(gzip.compress(wasm.read_bytes(), 6, mtime=0)).decode()
    notices = licences()
    whole = fill(page, f"<style>{style.read_text('utf-8')}</style>",
                 f'<template id="notices">{html.escape(notices, quote=False)}</template>\n'
                 f'<script id="module" type="application/gzip">{packed}</script>\n{JOURNAL_MARK}\n'
                 f'<script type="module">{script.read_text("utf-8")}</script>')
    (site / "share.html").write_text(whole, "utf-8")
    (site / "licences.txt").write_text(notices, "utf-8")


def main(module: Path, site: Path) -> None:
    """A build that fails leaves the last site as it was."""
    draft = site.with_name(site.name + ".new")
    shutil.rmtree(draft, ignore_errors=True)
    bundle(module, draft)
    write_pages(draft)
    shutil.rmtree(site, ignore_errors=True)
    draft.rename(site)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
