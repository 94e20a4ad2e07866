name: 江寧
other_names: 金陵
modern_name: 南京
coordinates: 32.04, 118.78
