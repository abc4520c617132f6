"""The site as buildings on the ground: their faces, their levels, and what belongs to what."""
