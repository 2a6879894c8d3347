:- module(hornparse_dataflow,
          [ inherited_places/3,         % +Rules, +Start, -Inherited
            open_places/3,              % +Grammar, +Rules, -Open
            marked_arguments/4,         % +Places, +Category, -Marked, -Others
            has_place/3,                % +Places, +Key, +Number
            mark_place/3,               % +Places, +Key, +Number
            grounded/4,                 % +Open, +Item, +Ground0, -Ground
            among/2,                    % @Variable, +Variables
            without/3                   % +Variables, +Unwanted, -Rest
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module('../grammar', [grammar_property/2]).
:- autoload('../goals', [goal_box/2]).
:- autoload('../sandbox/sandbox', [goal_status/3, program_clause/3]).
:- use_module(calls, [called_goal/4, category_key/2, rule_goal/2]).

/** <module> Which way the values flow through the arguments of a DCG

A _place_ is an argument position of a category. Two facts are worked out for each:

  - It is _inherited_ if Prolog may call the category with something in it.
  - It is _open_ if the category, built from its words alone, may still have a
    variable in it.

In `s --> np(N), vp(N).  np(pl) --> [owls].  vp(_) --> [slept].` the place of `vp`
is both, and that of `np` is neither. Both err on the side of yes.

A set of places is a trie of terms Key-Number. It grows until a pass over the
rules adds nothing.
*/

%!  has_place(+Places, +Key, +Number:integer) is semidet.
%!  mark_place(+Places, +Key, +Number:integer) is det.
%
%   Argument Number of the category Key is in the set, or is put there.

has_place(Places, Key, Number) :-
    trie_lookup(Places, Key-Number, _).

mark_place(Places, Key, Number) :-
    trie_update(Places, Key-Number, true).

%!  marked_arguments(+Places, +Category, -Marked:list, -Others:list) is det.
%
%   Marked are the arguments of Category that stand in one of Places.

marked_arguments(Places, Category, Marked, Others) :-
    category_key(Category, Key),
    split_arguments(Places, Key, Category, Marked, Others).

split_arguments(Places, Key, Term, Marked, Others) :-
    Term =.. [_|Arguments],
    split_arguments(Arguments, 1, Places, Key, Marked, Others).

split_arguments([], _, _, _, [], []).
split_arguments([Argument|Arguments], Number, Places, Key, Marked0, Others0) :-
    (   has_place(Places, Key, Number)
    ->  Marked0-Others0 = [Argument|Marked]-Others
    ;   Marked0-Others0 = Marked-[Argument|Others]
    ),
    Next is Number + 1,
    split_arguments(Arguments, Next, Places, Key, Marked, Others).

saturate(Places, Pass, Items) :-
    trie_property(Places, value_count(Before)),
    forall(member(Item, Items), call(Pass, Item)),
    (   trie_property(Places, value_count(Before))
    ->  true
    ;   saturate(Places, Pass, Items)
    ).

%!  inherited_places(+Rules:list, +Start, -Inherited) is det.
%
%   Inherited is the set of the inherited places, when Start is called.

inherited_places(Rules, Start, Inherited) :-
    trie_new(Inherited),
    \+ \+ pass_down(Inherited, cat(Start)),
    include(has_daughter, Rules, Phrasal),
    saturate(Inherited, pass_rule_down(Inherited), Phrasal).

has_daughter(rule(_, _, Body)) :-
    memberchk(cat(_), Body).

%   A variable that may have a value is bound, so that it no longer looks fresh.

pass_rule_down(Inherited, rule(_, Head, Body)) :-
    marked_arguments(Inherited, Head, Given, _),
    use_up(Given),
    maplist(pass_down(Inherited), Body).

pass_down(Inherited, Item) :-
    forall(( Item = cat(Category),
             compound(Category),
             arg(Number, Category, Argument),
             \+ ( var(Argument), occurrences_of_var(Argument, Category, 1) )
           ),
           ( category_key(Category, Key), mark_place(Inherited, Key, Number) )),
    use_up(Item).

use_up(Term) :-
    term_variables(Term, Variables),
    maplist(=(used), Variables).

%!  open_places(+Grammar, +Rules:list, -Open) is det.
%
%   Open is `open(Box, Places)`. Places has the open places of the categories,
%   and, under the keys goal(Name/Arity), those of the helpers.

open_places(Grammar, Rules, open(Box, Places)) :-
    trie_new(Places),
    (   grammar_property(Grammar, program(_))
    ->  goal_box(Grammar, Box),
        helper_definitions(Box, Rules, Helpers)
    ;   Box-Helpers = none-[]
    ),
    findall(defined(Key, Head, Body),
            ( member(rule(_, Head, Body), Rules),
              \+ ground(Head),
              category_key(Head, Key)
            ),
            Definitions, Helpers),
    saturate(Places, pass_up(open(Box, Places)), Definitions).

helper_definitions(Box, Rules, Definitions) :-
    trie_new(Seen),
    forall(( member(Rule, Rules), rule_goal(Rule, Goal), called_goal(Box, Seen, Goal, _) ),
           true),
    findall(defined(goal(Name/Arity), Head, [goal(Body)]),
            ( trie_gen(Seen, Name/Arity, _),
              functor(Head, Name, Arity),
              program_clause(Box, Head, Body),
              \+ ground(Head)
            ),
            Definitions).

pass_up(Open, defined(Key, Head, Body)) :-
    Open = open(_, Places),
    foldl(grounded(Open), Body, [], Ground),
    forall(( arg(Number, Head, Argument), \+ covered(Argument, Ground) ),
           mark_place(Places, Key, Number)).

%!  grounded(+Open, +Item, +Ground0:list, -Ground:list) is det.
%
%   If the variables Ground0 have ground values before Item, those of Ground
%   have them after it.

grounded(Open, Item, Ground0, Ground) :-
    (   closed_by(Item, Open, Ground0, Closed)
    ->  term_variables(Ground0-Closed, Ground)
    ;   Ground = Ground0
    ).

closed_by(word(Word), _, _, Word).
closed_by(cat(Category), open(_, Places), _, Closed) :-
    marked_arguments(Places, Category, _, Closed).
closed_by(goal(Goal), Open, Ground, Closed) :-
    callable(Goal),
    Open = open(Box, Places),
    (   ( Goal = (A, B) ; Goal = (A -> B) )
    ->  foldl(grounded(Open), [goal(A), goal(B)], Ground, Closed)
    ;   Goal = (A ; B)
    ->  grounded(Open, goal(A), Ground, ByA),
        grounded(Open, goal(B), Ground, ByB),
        include(in(ByA), ByB, Closed)
    ;   Box \== none,
        goal_status(Box, Goal, own)
    ->  category_key(Goal, Key),
        split_arguments(Places, goal(Key), Goal, _, Closed)
    ;   closes(Goal, Given, Closed),
        covered(Given, Ground)
    ).

%   closes(+Goal, -Given, -Closed): if Given is ground, Goal leaves Closed so.

closes(hornparse_tokens:token(Word, Token), Word, Token).
closes(hornparse_values:computed_value(Expression, Value), Expression, Value).
closes(A = B, A, B).
closes(A = B, B, A).
closes(A =.. B, A, B).
closes(A =.. B, B, A).
closes(member(Element, List), List, Element).
closes(memberchk(Element, List), List, Element).
closes(append(A, B, C), A-B, C).
closes(append(A, B, C), C, A-B).
closes(select(Element, List, Rest), List, Element-Rest).
closes(reverse(A, B), A, B).
closes(length(_, Length), [], Length).
closes(Goal, [], Goal) :-
    functor(Goal, Name, _),
    memberchk(Name, [ is, <, >, =<, >=, =:=, =\=, succ, plus, between, atom, atomic, number,
                      integer, float, string, ground, atom_chars, atom_codes, atom_length,
                      atom_number, atom_concat, atom_string, atomic_list_concat, sub_atom,
                      downcase_atom, upcase_atom, number_codes, number_chars, name,
                      char_code, char_type, code_type, string_concat, string_chars,
                      string_codes
                    ]).

covered(Term, Ground) :-
    term_variables(Term, Variables),
    without(Variables, Ground, []).

%!  among(@Variable, +Variables:list) is semidet.
%!  without(+Variables:list, +Unwanted:list, -Rest:list) is det.
%
%   As memberchk/2 and subtract/3, for variables.

among(Variable, Variables) :-
    member(Other, Variables),
    Other == Variable,
    !.

without(Variables, Unwanted, Rest) :-
    exclude(in(Unwanted), Variables, Rest0),
    Rest = Rest0.

in(Variables, Variable) :-
    among(Variable, Variables).
