% Exercise 11.7: parse trees out of the Earley chart.
%
%   ?- retrieve([the, meal, of, the, day], np, Tree).
%
% The chart has no back pointers, but it needs none: the daughters of a
% complete arc are complete arcs that lie end to end under it.

:- include('../earley.pl').
:- include('../grammars/earley.pl').

%!  retrieve(+Words, +Category, -Tree) is nondet.
%
%   Tree is a parse of Words, such as np(d(the), n(meal)).

retrieve(Words, Category, Tree) :-
    parse(Words, Category, Chart),
    memberchk(arc(start, [Category, '.'], 0, End), Chart),
    tree(Category, 0, End, Chart, Tree).

tree(Cat, From, To, Chart, Tree) :-
    member(arc(Cat, Dotted, From, To), Chart),
    append(Symbols, ['.'], Dotted),
    (   rule(Cat, Symbols)
    ->  spans(Symbols, From, To, Chart, Spans),
        trees(Spans, Chart, Daughters)
    ;   Daughters = Symbols
    ),
    Tree =.. [Cat|Daughters].

%   All spans are fixed before any is expanded, or np -> np pp would loop.

spans([], To, To, _, []).
spans([Cat|Cats], From, To, Chart, [span(Cat, From, Middle)|Spans]) :-
    setof(End, ends(Cat, From, Chart, End), Ends),
    member(Middle, Ends),
    spans(Cats, Middle, To, Chart, Spans).

ends(Cat, From, Chart, End) :-
    member(arc(Cat, Dotted, From, End), Chart),
    append(_, ['.'], Dotted).

trees([], _, []).
trees([span(Cat, From, To)|Spans], Chart, [Tree|Trees]) :-
    tree(Cat, From, To, Chart, Tree),
    trees(Spans, Chart, Trees).
