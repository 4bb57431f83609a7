"""The steps of revision 0002, a module for each job."""
