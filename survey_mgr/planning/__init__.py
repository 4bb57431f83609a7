"""Propose visits for a vessel or a port, book a proposal, and count the work of each month."""

from scheduling.planning.trips import Obstacle
from survey_mgr.planning.months import MonthLoad, Workload, workload
from survey_mgr.planning.port import PortPlan, Unplaced, plan_port
from survey_mgr.planning.proposals import BookedProposal, ProposedVisit, book_proposal
from survey_mgr.planning.vessel import VesselPlan, plan_vessel

__all__ = [
    "BookedProposal",
    "MonthLoad",
    "Obstacle",
    "PortPlan",
    "ProposedVisit",
    "Unplaced",
    "VesselPlan",
    "Workload",
    "book_proposal",
    "plan_port",
    "plan_vessel",
    "workload",
]
