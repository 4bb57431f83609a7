"""What screens are built from: a page, dialogs, a form and a file picker."""
