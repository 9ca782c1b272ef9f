# yaml-language-server: $schema=ship.schema.json
# An example: replace every value with your ship's. docs/ship-file.md lists all keys.
format: 1
name: Example
imo: 9999993
ice_class: PC6        # PC1 to PC7; B1*, B1, B2, B3
length_m: 174.1
uiwl_m: 10.5          # upper and lower ice waterlines, above base
liwl_m: 6.0
points: points.csv

# Each instrument names its driver. This one would play a recording instead of measuring:
# instruments:
#   - id: trial
#     driver: replay
#     file: recording.csv
