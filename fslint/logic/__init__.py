"""Relay behaviour: the model, the proofs and the traces. Rule codes and wording live in `checks`.

The words used throughout:

bit       One relay, input or step of a lever, which is up or down.
literal   A number that stands for a bit or a gate being true; `literal ^ 1` is its opposite.
move      The literal that it makes true. A move is *due* when its circuit calls for it.
pace      Quick, ordinary, slow or input. A move waits until no quicker one is due.
turn      The pace whose turn it is. It is the inputs' turn when the plant is *settled*.
round     One input change, and all the relay moves that follow it.
cone      Every bit that can affect some literals.
stage     A stretch of a run, such as "the tail is on track 11". A *watch* is a chain of stages.
case      The states of a stage in which some literals are true. A *goal* is a set of cases.
lemma     The claim that a stage never has some literals together. Until proved it is a *guess*.
way       A case from which one move could be the first to break a lemma.
sample    A state that a simulated run has really come to.
"""
