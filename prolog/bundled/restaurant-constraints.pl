% Constraint dependency parsing (section 11.7.4). The rules offer every head
% on either side, and the constraints remove those that cannot be.

drule(root, verb, root, _).
drule(noun, determiner, det, _).
drule(verb, noun, object, _).
drule(verb, noun, iobject, _).
drule(prep, noun, pcomp, _).
drule(noun, prep, mod, _).
drule(verb, prep, loc, _).

word(bring, verb).
word(the, determiner).
word(a, determiner).
word(meal, noun).
word(table, noun).
word(waiter, noun).
word(day, noun).
word(to, prep).
word(of, prep).

forbidden('links do not cross') :-
    link(A, B, _),
    link(C, D, _),
    min(A, B) < min(C, D),
    min(C, D) < max(A, B),
    max(A, B) < max(C, D).

forbidden('a head has at most one subject, object and iobject') :-
    member(Function, [subject, object, iobject]),
    link(Head, First, Function),
    link(Head, Second, Function),
    First < Second.

forbidden('det and subject have their head on the right') :-
    member(Function, [det, subject]),
    link(Head, Dependent, Function),
    Head < Dependent.

forbidden('object, iobject and pcomp have their head on the left') :-
    member(Function, [object, iobject, pcomp]),
    link(Head, Dependent, Function),
    Head > Dependent.

forbidden('a prep has its head on the left') :-
    category(Prep, prep),
    link(Head, Prep, _),
    Head > Prep.

required('a prep has a pcomp', link(Prep, _, pcomp)) :-
    category(Prep, prep).

forbidden('a prep has at most one pcomp') :-
    link(Prep, First, pcomp),
    link(Prep, Second, pcomp),
    First < Second.
