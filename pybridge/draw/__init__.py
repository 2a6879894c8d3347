"""Pictures as SVG, and what a notebook shows. Users reach them through ``to_svg`` and the like."""
