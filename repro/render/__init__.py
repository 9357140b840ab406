"""Output formats. No renderer knows which paper it draws."""
