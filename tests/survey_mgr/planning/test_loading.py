import subprocess
import sys


def test_planning_loads_before_the_appointments_that_it_imports():
    script = "import survey_mgr; survey_mgr.planning.plan_vessel"
    subprocess.run([sys.executable, "-c", script], check=True)
