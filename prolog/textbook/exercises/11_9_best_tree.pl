% Exercise 11.9: the most probable tree, by back pointers.
%
%   ?- best_tree([bring, the, meal, of, the, day], vp, Tree, P).

:- include('11_8_probabilistic_cyk.pl').

%!  best_tree(+Words, +Category, -Tree, -Probability) is semidet.

best_tree(Words, Category, Tree, Probability) :-
    parse(Words, Chart),
    length(Words, End),
    memberchk(arc(Category, 0, End, Probability, _), Chart),
    follow(Category, 0, End, Chart, Tree).

follow(Category, From, To, Chart, Tree) :-
    memberchk(arc(Category, From, To, _, Source), Chart),
    daughters(Source, From, To, Chart, Daughters),
    Tree =.. [Category|Daughters].

daughters(word(Word), _, _, _, [Word]).
daughters(split(Left, Middle, Right), From, To, Chart, [LeftTree, RightTree]) :-
    follow(Left, From, Middle, Chart, LeftTree),
    follow(Right, Middle, To, Chart, RightTree).
