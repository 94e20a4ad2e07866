name: 清江浦
modern_name: 淮安
coordinates: 33.59, 119.02
