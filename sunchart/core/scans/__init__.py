"""Surface models and lidar: grids of heights become ground, buildings with plane roofs, and trees."""
