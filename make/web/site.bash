#!/usr/bin/env bash
# usage: site.bash PYTHON FILE...
# Joins LaTeXML's pages, the chunks, the figures, the fonts and the scripts in build/html,
# with the docs and the sources. Each FILE is a figure, its data, or something to download.
source make/common.bash
step assemble build/html/index.html
site=build/tmp/html
rm -rf $site
mkdir -p $site/{docs,figures,fonts,packages,scripts}

for file in "${@:2}"; do
    case $file in
    *.svg | *.dat) cp "$file" $site/figures ;;
    build/packages/*) cp "$file" $site/packages ;;
    *) cp "$file" $site ;;
    esac
done
cp docs/*.png $site/docs
for font in latinmodern-math lmroman10-{regular,italic,bold,bolditalic}; do
    cp "$(kpsewhich "$font.otf")" $site/fonts
done
cp build/web/pages/LaTeXML.css make/web/{paper,live}.css $site
cp make/web/scripts/*.js $site/scripts

# Browsers show a file whose name ends in .txt, and would download the others, as they should the ports.
cp -R build/src $site/src
cp -R build/src/ports $site
cp figures/*.gp $site/figures
find $site/src $site/figures -type f ! -name '*.svg' -print0 | while read -r -d '' file; do
    mv "$file" "$file.txt"
done

"$1" -B make/web/assemble.py build/web/pipeline build/web/pages build/web/collide.wasm $site \
    build/{computed,results,recorded}.tsv
rm -rf build/html
mv $site build/html
