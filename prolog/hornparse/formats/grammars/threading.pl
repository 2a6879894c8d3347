:- module(hornparse_threading,
          [ clause_rule/4,              % +Clause, +Style, +Styles, -Rule
            opaque_rule/3,              % +Clause, +Style, -Rule
            ends_early/4,               % +Clause, +Style, +Rule, -Words
            predicate_rule/3,           % +Indicator, +Style, -Rule
            viewed/4                    % +Goal, +Style, -Category, -Words
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists),
              [append/2, append/3, member/2, nth1/3, nth1/4, same_length/2, select/3]).
:- use_module(library(occurs), [contains_var/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../grammar/dcg/dataflow', [among/2]).

/** <module> A clause that passes its words by hand, as a DCG rule

This is the translation of `-->` run backwards. It follows the list of words
through the body; what the list passes through is a symbol, and any other goal
goes into braces.

    ?- list_to_assoc([n/2-difference(1, 2)], Styles),
       clause_rule((np([the|A], B) :- n(A, B)), difference(1, 2), Styles, Rule).
    Rule = (np-->[the], n).

hand_written.pl says what a style is. Styles maps each Name/Arity to its own, or
to `terminal` for a predicate such as `'C'/3`.
*/

%!  viewed(+Goal, +Style, -Category, -Words) is semidet.
%
%   Goal is Category over Words, which is `From-To` or `whole(List)`.

viewed(Goal, Style, Category, Words) :-
    Goal =.. [Name|Arguments],
    taken(Style, Arguments, Own, Words),
    Category =.. [Name|Own].

taken(difference(Before, After), Arguments, Own, From-To) :-
    nth1(Before, Arguments, From),
    nth1(After, Arguments, To),
    High is max(Before, After),
    Low is min(Before, After),
    nth1(High, Arguments, _, Fewer),
    nth1(Low, Fewer, _, Own).
taken(pair(Place, Operator), Arguments, Own, From-To) :-
    Pair =.. [Operator, From, To],
    nth1(Place, Arguments, Pair, Own).
taken(whole(Place), Arguments, Own, whole(List)) :-
    nth1(Place, Arguments, List, Own).

category(Goal, Styles, Category, Words) :-
    compound(Goal),
    functor(Goal, Name, Arity),
    get_assoc(Name/Arity, Styles, Style),
    viewed(Goal, Style, Category, Words).

parts(Clause, Head, Goals) :-
    copy_term(Clause, Copy),
    (   Copy = (Head :- Body)
    ->  once(comma_list(Body, Goals))
    ;   Head-Goals = Copy-[]
    ).

%!  clause_rule(+Clause, +Style, +Styles, -Rule) is semidet.
%
%   Rule, a term `Head --> Body`, says what Clause does. That is so only if
%   nothing but the symbols looks at the lists.

clause_rule(Clause, Style, Styles, (Category --> Body)) :-
    parts(Clause, Head, Written),
    viewed(Head, Style, Category, Words),
    (   Words = From-To
    ->  phrase(threaded(Written, From, To, Styles, [], Lists), Items)
    ;   Words = whole(List),
        without_cut(Written, Category, Goals),
        (   joined(Goals, List, Styles, Lists, Items)
        ;   phrase(threaded(Goals, List, [], Styles, [], Lists), Items)
        )
    ),
    !,
    term_variables(Category-Items, Others),
    \+ ( member(Variable, Lists), among(Variable, Others) ),
    ( Items == [] -> Body = [] ; comma_list(Body, Items) ).

%   A cut at the end of a recognizer changes nothing about which lists it accepts.

without_cut(Written, Category, Goals) :-
    (   atom(Category),
        append(Before, [Last], Written),
        Last == !
    ->  Goals = Before
    ;   Goals = Written
    ),
    \+ contains_var(!, Goals).

%   Here is the list that the next symbol must begin. Lists has its variables so far.
%   End is `[]` in a clause over a whole list, such as `s(A) :- np(A, B), vp(B, [])`.

threaded(Goals, Here, End, Styles, Lists0, Lists) -->
    (   { Here == [], End == [] }
    ->  { maplist(braced, Goals, Items), Lists = Lists0 },
        Items
    ;   { nonvar(Here) }
    ->  { Here = [Word|Rest], fresh_tail(Rest, Lists0) },
        [[Word]],
        threaded(Goals, Rest, End, Styles, Lists0, Lists)
    ;   { Goals = [Goal|Later] }
    ->  (   { terminals(Goal, Styles, Here, Next), Here \== End }
        ->  { Next == End -> Lists1 = Lists0, Here = End ; Lists1 = [Here|Lists0] }
        ;   { category(Goal, Styles, Category, From-Next), From == Here }
        ->  [Category],
            { Lists1 = [Here|Lists0] }
        ;   { End == [], category(Goal, Styles, Category, whole(List)), List == Here }
        ->  [Category],
            { Next-Lists1 = []-[Here|Lists0] }
        ;   ( { Goal == ! } -> [!] ; [{Goal}] ),
            { Next-Lists1 = Here-Lists0 }
        ),
        { Next == Here -> \+ among(Here, Lists1) ; fresh_tail(Next, Lists1) },
        threaded(Later, Next, End, Styles, Lists1, Lists)
    ;   { Here == End,
          Lists = [Here|Lists0]
        }
    ).

fresh_tail(List, Lists) :-
    \+ among(List, Lists).

terminals(Goal, Styles, Here, Next) :-
    compound(Goal),
    (   Goal = (A = B)
    ->  ( A == Here -> Next = B ; B == Here, Next = A )
    ;   Goal =.. [Name, From, Word, Rest],
        From == Here,
        ( Name == 'C' ; get_assoc(Name/3, Styles, terminal) )
    ->  Next = [Word|Rest]
    ;   concatenation(Goal, [Words, Rest], Whole),
        Whole == Here,
        is_list(Words),
        append(Words, Rest, Next)
    ).

concatenation(Goal, Parts, Whole) :-
    compound(Goal),
    (   Goal =.. [Name, Front, Back, Whole]
    ->  memberchk(Name, [append, conc, concat, concatenate, app, my_append]),
        Parts = [Front, Back]
    ;   Goal = append(Parts, Whole),
        is_list(Parts)
    ).

%   The words are put together by append/3, in any order of the goals. The other
%   goals stay before the categories, or go after them.

joined(Goals, List, Styles, Lists, Items) :-
    phrase(spelt(List, Styles, Goals, Left, [], Lists), Symbols),
    (   append(Before, [Goal|_], Goals),
        category(Goal, Styles, _, whole(_))
    ->  include(one_of(Before), Left, Early),
        append(Early, Late, Left)
    ;   Early-Late = []-Left
    ),
    maplist(maplist(braced), [Early, Late], [First, Last]),
    append([First, Symbols, Last], Items).

one_of(Goals, Goal) :-
    among(Goal, Goals).

braced(Goal, {Goal}).

spelt(List, Styles, Goals0, Goals, Lists0, Lists) -->
    (   { List == [] }
    ->  { Goals-Lists = Goals0-Lists0 }
    ;   { nonvar(List) }
    ->  { List = [Word|Rest] },
        [[Word]],
        spelt(Rest, Styles, Goals0, Goals, Lists0, Lists)
    ;   { \+ among(List, Lists0),
          select(Goal, Goals0, Goals1),
          nonvar(Goal)
        },
        (   {   concatenation(Goal, Parts, Whole)
            ;   Goal = (Whole = Part),
                Parts = [Part]
            },
            { Whole == List }
        ->  spelt_parts(Parts, Styles, Goals1, Goals, [List|Lists0], Lists)
        ;   { category(Goal, Styles, Category, whole(Own)),
              Own == List,
              Goals-Lists = Goals1-[List|Lists0]
            },
            [Category]
        )
    ).

spelt_parts([], _, Goals, Goals, Lists, Lists) --> [].
spelt_parts([Part|Parts], Styles, Goals0, Goals, Lists0, Lists) -->
    spelt(Part, Styles, Goals0, Goals1, Lists0, Lists1),
    spelt_parts(Parts, Styles, Goals1, Goals, Lists1, Lists).

%!  ends_early(+Clause, +Style, +Rule, -Words) is semidet.
%
%   The last symbol of Clause is given the list that must be left over. A cut in
%
%       np(A, C) :- det(A, B), n(B, C), !.
%
%   is thus reached only if the phrase ends where the caller wants it to. In a
%   `-->` rule the cut comes first, as if `!, C = Rest` had been written.
%
%   Rule is what Clause became. Words is `in_lists` if no goal reads a word, so
%   that a symbol also knows the words that follow it, as in `np(A, [and|B])`.
%   Else it is `by_goals`.

ends_early(Clause, Style, (_ --> Body), Words) :-
    parts(Clause, Head, Goals),
    Goals \== [],
    viewed(Head, Style, _, _-To),
    \+ ( append(_, [Cut|After], Goals),
         Cut == !,
         member(Goal, After),
         subsumes_term(_ = _, Goal),
         Goal =.. [_|Sides],
         maplist(var, Sides),
         among(To, Sides)
       ),
    once(comma_list(Body, Items)),
    exclude(is_list, Items, Others),
    ( same_length(Others, Goals) -> Words = in_lists ; Words = by_goals ).

%!  opaque_rule(+Clause, +Style, -Rule) is semidet.
%
%   Rule runs the body of Clause as a goal. For a difference list it stands between
%   a call that fetches the words and one that says what is left of them. For a
%   whole list it follows a call that takes any number of words.

opaque_rule(Clause, Style, (Category --> Body)) :-
    parts(Clause, Head, Goals),
    viewed(Head, Style, Category, Words),
    maplist(braced, Goals, Braced),
    (   Words = From-To
    ->  append([call({From}/[From, From]>>true)|Braced], [call({To}/[_, To]>>true)], Items)
    ;   Words = whole(List),
        \+ contains_var(!, Goals),      % it would cut the other numbers of words
        Items = [call({List}/[All, Rest]>>(lists:append(List, Rest, All)))|Braced]
    ),
    comma_list(Body, Items).

%!  predicate_rule(+Indicator, +Style, -Rule) is det.
%
%   Rule calls a whole predicate as a goal, inside which its cuts then stay.

predicate_rule(Name/Arity, Style, Rule) :-
    functor(Goal, Name, Arity),
    opaque_rule((Goal :- Goal), Style, Rule).
