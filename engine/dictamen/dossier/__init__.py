"""Reading dossiers and the other documents users write, and locating their fields."""
