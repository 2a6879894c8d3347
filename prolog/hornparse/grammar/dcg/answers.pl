:- module(hornparse_answers,
          [ term_as_answer/3,           % +Grammar, +Term, -Text
            own_tree/2,                 % +Tree, -Own
            drawn_tree/3                % +Grammar, +Tree, -Drawn
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../grammar', [grammar_property/2]).
:- use_module('../goals', [declaration/2]).
:- use_module(dcg_sentence, [over_characters/1]).

/** <module> What a DCG's user wants to see of a tree: its arguments */

%!  term_as_answer(+Grammar, +Term, -Text:string) is det.
%
%   Text is Term as the top level prints it, with the operators of the grammar's
%   file. A variable is `_`, or `_A` and so on if it occurs again.

term_as_answer(Grammar, Term, Text) :-
    copy_term(Term, Copy, _),
    name_variables(Copy, Names),
    written(Grammar, Names, Copy, Text).

name_variables(Term, Names) :-
    term_variables(Term, Variables),
    term_singletons(Term, Singletons),
    foldl(variable_name(Singletons), Variables, Names, 0, _).

variable_name(Singletons, Variable, Name=Variable, Count0, Count) :-
    (   member(Single, Singletons),
        Single == Variable
    ->  Name-Count = '_'-Count0
    ;   format(atom(Name), '_~W', ['$VAR'(Count0), [numbervars(true)]]),
        Count is Count0 + 1
    ).

written(Grammar, Names, Term, Text) :-
    findall(op(Priority, Type, Name), declaration(Grammar, op(Priority, Type, Name)), Operators),
    operator_module(Operators, Module),
    format(string(Text), '~W',
           [ Term,
             [ quoted(true), numbervars(true), spacing(next_argument), variable_names(Names),
               module(Module), priority(999)
             ]
           ]).

%   Operators cannot be taken out of a module for good, so each set has its own.

operator_module(Operators, Module) :-
    variant_sha1(Operators, Key),
    atom_concat(hornparse_operators_, Key, Module),
    (   current_module(Module)
    ->  true
    ;   set_module(Module:base(system)),
        forall(member(op(Priority, Type, Name), Operators), op(Priority, Type, Module:Name))
    ).

%!  own_tree(+Tree, -Own) is semidet.
%
%   An argument of the root of Tree is the tree that the grammar itself builds,
%   such as `s(np(owls), vp(hoot))`, and Own is that as a term `tree/2`. It is told
%   from a meaning by having the sentence's words as leaves, in their order.

own_tree(Tree, Own) :-
    Tree = tree(Root, _),
    compound(Root),
    phrase(leaves(Tree), Words0),
    exclude(is_mark, Words0, Words),
    Words \== [],
    arg(_, Root, Argument),
    compound(Argument),
    phrase(term_children(Argument), [Own]),
    Own = tree(Label, Children),
    phrase(leaves(Own), Leaves),
    subsequence(Words, Leaves),
    ( memberchk(tree(_, _), Children) ; functor(Root, Label, _) ),
    !.

is_mark(Word) :-
    atom_length(Word, 1),
    char_type(Word, punct).

subsequence([], _).
subsequence([Word|Words], Leaves) :-
    once(append(_, [Word|Rest], Leaves)),
    subsequence(Words, Rest).

leaves(Child) -->
    ( { Child = tree(_, Children) } -> foldl(leaves, Children) ; [Child] ).

%   A list stands for its elements, or for a node if it is as in `[np, [n, owls]]`.

term_children(Term) -->
    (   { var(Term) }
    ->  ['_']
    ;   { Term == [] }
    ->  []
    ;   { atomic(Term) }
    ->  { format(atom(Word), '~w', [Term]) },
        [Word]
    ;   { Term = [Name, First|Others], is_list(Others), atom(Name), compound(First) }
    ->  node(Name, [First|Others])
    ;   { Term = [First|Rest] }
    ->  term_children(First),
        term_children(Rest)
    ;   { compound_name_arguments(Term, Name, Arguments) },
        node(Name, Arguments)
    ).

node(Name, Arguments) -->
    { phrase(foldl(term_children, Arguments), Children) },
    [tree(Name, Children)].

%!  drawn_tree(+Grammar, +Tree, -Drawn) is det.
%
%   Drawn is what a picture of Tree should show. For a DCG that is its own_tree/2
%   if it has one. Otherwise its labels are text with the file's operators, and
%   neighbouring characters are joined.

drawn_tree(Grammar, Tree, Drawn) :-
    (   \+ grammar_property(Grammar, prolog(_))
    ->  Drawn = Tree
    ;   own_tree(Tree, Own)
    ->  Drawn = Own
    ;   (   declaration(Grammar, op(_, _, _))
        ->  copy_term(Tree, Copy),
            name_variables(Copy, Names),
            with_texts(Grammar, Names, Copy, Labelled)
        ;   Labelled = Tree
        ),
        ( over_characters(Grammar) -> joined(Labelled, Drawn) ; Drawn = Labelled )
    ).

with_texts(Grammar, Names, Child0, Child) :-
    (   Child0 = tree(Category, Children0)
    ->  (   atom(Category)
        ->  Label = Category
        ;   written(Grammar, Names, Category, Text),
            atom_string(Label, Text)
        ),
        maplist(with_texts(Grammar, Names), Children0, Children),
        Child = tree(Label, Children)
    ;   Child = Child0
    ).

joined(tree(Label, Children0), tree(Label, Children)) :-
    joined_children(Children0, Children).

joined_children([], []).
joined_children([Child0|Children0], Children) :-
    (   Child0 = tree(_, _)
    ->  joined(Child0, Child),
        Children = [Child|Later],
        joined_children(Children0, Later)
    ;   Children0 = [Next|Rest],
        atom(Next)
    ->  atom_concat(Child0, Next, Both),
        joined_children([Both|Rest], Children)
    ;   Children = [Child0|Later],
        joined_children(Children0, Later)
    ).
