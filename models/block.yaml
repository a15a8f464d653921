# An old stone block on a street corner: three storeys with an oblique east wall, and a two-storey wing behind.
# Timber floors, and steel ties in the outer walls. The keys are in docs/buildings.md. Lengths are in m, floor loads in kN/m².
#
#   (0,14) +-----+ (5,14)
#          | wing|
#    (0,9) +-----+-----+----+ (13,9)
#          |     |     |     \
#    (0,0) +-----+-----+------+ (15,0)
format: 1
title: Stone block with timber floors

site:
  soil: B
  use_class: II
  hazard:                # by return period in years; take your own site's from the official table
    30: {ag: 0.063, F0: 2.553, Tc_star: 0.245}
    50: {ag: 0.077, F0: 2.547, Tc_star: 0.263}
    72: {ag: 0.089, F0: 2.517, Tc_star: 0.277}
    101: {ag: 0.103, F0: 2.514, Tc_star: 0.285}
    140: {ag: 0.119, F0: 2.464, Tc_star: 0.294}
    201: {ag: 0.140, F0: 2.464, Tc_star: 0.313}
    475: {ag: 0.207, F0: 2.459, Tc_star: 0.358}
    975: {ag: 0.284, F0: 2.426, Tc_star: 0.442}
    2475: {ag: 0.443, F0: 2.380, Tc_star: 0.530}

materials:
  stone: {type: masonry, kind: split_stone, knowledge: LC2}
  brick: {type: masonry, kind: solid_brick, knowledge: LC2}    # the inner walls, and the top storey, which was added later

storeys:                 # a floor covers all that its storey's walls enclose; shear_stiffness is G·t in kN/m
  - height: 3.6
    floor: &timber {type: flexible, shear_stiffness: 8000, span: X, G1: 0.7, G2: 1.6, Q: 2.0, category: A}    # two crossed layers of boards
  - height: 3.2
    floor: *timber
    rooms:               # the wing's roof, picked by a point inside it
      - {at: [2.5, 11.5], type: flexible, shear_stiffness: 3000, span: X, pitch: 18, G1: 0.5, G2: 0.8, Q: 0.5, category: H}
  - height: 3.0
    floor: {type: flexible, shear_stiffness: 3000, span: X, pitch: 18, G1: 0.5, G2: 0.8, Q: 0.5, category: H}

walls:
  street:
    from: [0, 0]
    to: [15, 0]
    thickness: [0.6, 0.5, 0.38]      # by storey
    material: [stone, stone, brick]
    tie: 70                          # kN at every floor: a 20 mm bar
    openings:
      - {storey: 1, x: 1.7, width: 1.6, height: 2.6, count: 3, spacing: 4.7, lintel: arch}    # shop doors
      - {storey: [2, 3], x: 1.9, width: 1.2, sill: 0.9, height: 1.5, count: 3, spacing: 4.7}
  lane:
    from: [15, 0]
    to: [13, 9]
    thickness: [0.6, 0.5, 0.38]
    material: [stone, stone, brick]
    tie: 70
    openings: [{x: 2.0, width: 1.1, sill: 0.9, height: 1.5, count: 2, spacing: 4.1}]
  back:
    from: [0, 9]
    to: [13, 9]
    thickness: [0.6, 0.5, 0.38]
    material: [stone, stone, brick]
    tie: 70
    openings:
      - {storey: [1, 2], x: 2.0, width: 1.0, height: 2.1}      # into the wing
      - {x: 6.7, width: 1.1, sill: 0.9, height: 1.5, count: 2, spacing: 3.7}
  west:
    {from: [0, 0], to: [0, 9], thickness: [0.6, 0.5, 0.38], material: [stone, stone, brick], tie: 70,
     openings: [{x: 3.9, width: 1.1, sill: 0.9, height: 1.5}]}
  hall_west: &inner {from: [5, 0], to: [5, 9], thickness: 0.38, material: brick, openings: [{x: 4.0, width: 1.0, height: 2.1}]}
  hall_east: {<<: *inner, from: [9.5, 0], to: [9.5, 9]}        # as hall_west, in another place

  wing_west: &wing
    {from: [0, 9], to: [0, 14], storeys: [1, 2], thickness: [0.6, 0.5], material: stone, tie: 70,
     openings: [{x: 2.0, width: 1.0, sill: 0.9, height: 1.4}]}
  wing_north: {<<: *wing, from: [0, 14], to: [5, 14]}
  wing_east: {<<: *wing, from: [5, 9], to: [5, 14]}

analyses:
  seismic: {type: assessment}
