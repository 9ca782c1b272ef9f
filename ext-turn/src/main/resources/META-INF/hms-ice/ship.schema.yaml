# This bundle's part of what `hms-ice schema` prints.
$defs:
  notation: {examples: [Turn]}
