:- module(hornparse_licensing,
          [ licensed/6,                 % +Rules, +Head, +Dependent, +Side, ?Function, -Rule
            narrowed/7,                 % +Rules, +Head0, +Dependent0, +Side, +Function, -Head, -Dependent
            word_candidates/4,          % +Rules, +Words, +Word, -Candidates
            may_dominate/3,             % +Rules, +Head, +Dependent
            reading/4                   % +Rules, +Words, +Pairs, -Categories
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3, maplist/5,
                               partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).

/** <module> Which links the D-rules allow

A word is `w(Position, Form, Categories)`, with all the categories that it may
still have. Each link _narrows_ them. With `drule(noun(N), det(N), det, left)`,
linking _a_ to _fish_ turns

    w(2, fish, [noun(_), verb(plural)])    into    w(2, fish, [noun(singular)])

So no parser has to guess a category, and a tree with several readings is found
once. reading/4 picks one category for each word when the tree is whole.

Rules is `rules(Links, Roots)`: the rules between two words, and those for the
root. Both are lists of `drule(Head, Dependent, Function, Side)-Place`. The side of
a link is where its dependent stands: `left`, `right`, or `root` for the root.
*/

%!  licensed(+Rules, +Head, +Dependent, +Side, ?Function, -Rule) is nondet.
%
%   Rule is the first that lets the word Head govern Dependent as Function.
%   Each function comes once, in the order of the rules.

licensed(Rules, w(_, _, Heads), w(_, _, Dependents), Side, Function, Rule) :-
    side_rules(Side, Rules, List),
    include(fits_some(Heads, Dependents, Side), List, Fitting),
    first_by_function(Fitting, Function, Rule).

side_rules(left, rules(Links, _), Links).
side_rules(right, rules(Links, _), Links).
side_rules(root, rules(_, Roots), Roots).

fits_some(Heads, Dependents, Side, Rule-_) :-
    \+ \+ ( member(Head, Heads),
            member(Dependent, Dependents),
            fits(Rule, Head, Dependent, Side)
          ).

fits(drule(Head0, Dependent0, _, Side0), Head, Dependent, Side) :-
    (   Side == root
    ->  unify_with_occurs_check(Dependent0, Dependent)
    ;   unify_with_occurs_check(Head0-Dependent0-Side0, Head-Dependent-Side)
    ).

first_by_function([First|Rules], Function, Rule) :-
    First = drule(_, _, Own, _)-_,
    (   Function = Own,
        Rule = First
    ;   first_by_function(Rules, Function, Rule),
        Function \== Own
    ).

link(Rules, Head, Dependent, Side, Function) :-
    side_rules(Side, Rules, List),
    member(Written-_, List),
    Written = drule(_, _, Function, _),
    copy_term(Written, Rule),
    fits(Rule, Head, Dependent, Side).

%!  narrowed(+Rules, +Head0, +Dependent0, +Side, +Function, -Head, -Dependent) is semidet.
%
%   Head and Dependent are the two words with the categories that survive the
%   link between them, unified with its rules.

narrowed(Rules, w(At, Form, Heads0), w(Id, Word, Dependents0), Side, Function,
         w(At, Form, Heads), w(Id, Word, Dependents)) :-
    findall(Head-Dependent,
            ( member(Head, Heads0),
              member(Dependent, Dependents0),
              link(Rules, Head, Dependent, Side, Function)
            ),
            Pairs),
    Pairs \== [],
    pairs_keys_values(Pairs, Heads1, Dependents1),
    variants_once(Heads1, Heads),
    variants_once(Dependents1, Dependents).

variants_once([], []).
variants_once([Term|Terms0], [Term|Terms]) :-
    partition(=@=(Term), Terms0, _, Others),
    variants_once(Others, Terms).

%!  word_candidates(+Rules, +Words, +Word, -Candidates:list) is det.
%
%   Candidates has candidate(Head, Function, Rule) for each way in which one
%   of Words, or the root 0, may govern Word.

word_candidates(Rules, Words, Word, Candidates) :-
    Word = w(Id, _, _),
    findall(candidate(At, Function, Rule),
            ( member(Head, [w(0, root, [root])|Words]),
              Head = w(At, _, _),
              side(At, Id, Side),
              licensed(Rules, Head, Word, Side, Function, Rule)
            ),
            Candidates).

side(Head, Dependent, Side) :-
    (   Head =:= 0
    ->  Side = root
    ;   Dependent < Head
    ->  Side = left
    ;   Dependent > Head
    ->  Side = right
    ).

%!  may_dominate(+Rules, +Head, +Dependent) is semidet.
%
%   A chain of rules leads down from the word Head to the word Dependent.

may_dominate(rules(Links, _), w(_, _, Heads), w(_, _, Dependents)) :-
    descends(Heads, Links, Dependents).

%   Go down one rule at a time. Each rule is used once, so this ends.

descends(Heads, Unused0, Dependents) :-
    partition(headed_by(Heads), Unused0, Used, Unused),
    findall(Below,
            ( member(drule(Head, Below, _, _)-_, Used), member(Head, Heads) ),
            Reached),
    (   member(Category, Reached),
        \+ \+ memberchk(Category, Dependents)
    ->  true
    ;   Reached \== [],
        descends(Reached, Unused, Dependents)
    ).

headed_by(Heads, drule(Head, _, _, _)-_) :-
    \+ \+ memberchk(Head, Heads).

%!  reading(+Rules, +Words, +Pairs, -Categories:list) is nondet.
%
%   Categories has one category for each word, such that rules license all the
%   links Head-Function in Pairs at once. Pairs has no cycle; a head may be
%   `none`. A pass up the tree leaves only categories that fit all below them,
%   so the pass down meets no dead end.

reading(Rules, Words, Pairs, Categories) :-
    maplist(node, Words, Pairs, Categories, Nodes),
    include(top, Nodes, Tops),
    maplist(upward(Rules, Nodes), Tops, Trees),
    maplist(downward(Rules, root), Trees).

node(Word, Head-Function, Category, node(Head, Function, Word, Category)).

top(node(Head, _, _, _)) :-
    memberchk(Head, [0, none]).

%   Up: narrow each word by the links to its dependents, which are narrowed first.

upward(Rules, Nodes, node(Head, Function, Word0, Category),
       tree(Head, Function, Word, Category, Trees)) :-
    Word0 = w(Id, _, _),
    include(governed_by(Id), Nodes, Below),
    maplist(upward(Rules, Nodes), Below, Trees),
    foldl(agree(Rules), Trees, Word0, Word).

governed_by(Id, node(Id, _, _, _)).

agree(Rules, tree(At, Function, Dependent, _, _), Head0, Head) :-
    Dependent = w(Id, _, _),
    side(At, Id, Side),
    narrowed(Rules, Head0, Dependent, Side, Function, Head, _).

%   Down: pick a category that fits the one picked for the word's head.

downward(Rules, Governor, tree(Head, Function, w(Id, _, Choices), Category, Trees)) :-
    member(Choice, Choices),
    copy_term(Choice, Category),
    (   Head == none
    ->  true
    ;   side(Head, Id, Side),
        link(Rules, Governor, Category, Side, Function)
    ),
    maplist(downward(Rules, Category), Trees).
