:- module(hornparse_hand_written,
          [ hand_written_rules/4        % +Terms0, -Terms, -Top, -Declarations
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, include/3, maplist/2, maplist/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, list_to_set/2, max_member/2, member/2, nth1/3]).
:- use_module(library(occurs), [contains_var/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(dcg_grammar, [has_control/1]).
:- use_module(threading,
              [clause_rule/4, ends_early/4, opaque_rule/3, predicate_rule/3, viewed/4]).

/** <module> Finding the categories that are written as plain clauses

Courses lead up to DCGs through recognizers that pass the words by hand:

    s(Z) :- np(X), vp(Y), append(X, Y, Z).      whole(1)
    s(X, Z) :- np(X, Y), vp(Y, Z).              difference(1, 2)
    s(X-Z) :- np(X-Y), vp(Y-Z).                 pair(1, -)

The term on the right is the predicate's _style_: where its words are. This file
finds out which predicates have one, from the lexicon upward, and which of those
belong to the grammar and are not just helpers over lists. threading.pl turns
each of their clauses into a rule.
*/

%!  hand_written_rules(+Terms0:list, -Terms:list, -Top, -Declarations:list) is det.
%
%   Both lists have pairs Clause-Place. In Terms, a clause of a category stands
%   as `:- category(Rule, Clause)`, which no clause of a user's can be. Top is the
%   hand-written category that should be the start symbol, or `none`. If one of
%   the categories may commit, Declarations has ends_early(Place, Words) for the
%   clauses of which ends_early/4 holds.

hand_written_rules(Terms0, Terms, Top, Declarations) :-
    findall(Indicator-Clause, ( member(Clause-_, Terms0), defines(Clause, Indicator) ), Pairs0),
    keysort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Predicates),
    findall(Rule, ( member(Rule-_, Terms0), subsumes_term((_ --> _), Rule) ), Rules),
    findall(Indicator-Style, dcg_style(Rules, Indicator, Style), Given0),
    sort(Given0, Given),
    findall(Indicator-terminal, member(Indicator-[_], Predicates), Single),
    include(connects(Predicates), Single, Connecting),
    append(Given, Connecting, Known0),
    sort(1, @<, Known0, Known),
    list_to_assoc(Known, Styles0),
    discovered(Predicates, Styles0, Found),
    ( Rules == [] -> with_neighbours(Predicates, Found, Styles) ; Styles = Found ),
    include(kept_whole(Styles), Predicates, Whole),
    foldl(converted(Styles, Whole), Terms0, Converted, []),
    findall(Key-Uses, ( member(Term-_, Converted), rule_uses(Term, Key, Uses) ), Edges),
    findall(Key-Uses, called(Predicates, Styles, Key, Uses), Calls, Edges),
    chosen(Converted, Rules, Edges, Calls, Wanted, Highest),
    ( Rules \== [], is_driver(Styles, Highest) -> Top = none ; Top = Highest ),
    convlist(kept(Wanted), Converted, Terms),
    findall(ends_early(Place, Words),
            ( once(( member((:- category((_ --> Body), _))-_, Terms), may_commit(Body) )),
              member((:- category(Rule, Clause))-Place, Terms),
              defines(Clause, Indicator),
              get_assoc(Indicator, Styles, Style),
              ends_early(Clause, Style, Rule, Words)
            ),
            Declarations).

may_commit(Body) :-
    ( has_control(Body) ; conjunct(Body, Part), subsumes_term(call(_), Part) ).

%   Beside `-->` rules, a clause such as `test(S) :- s(S, [stop])` only calls the grammar.

is_driver(Styles, Category) :-
    functor(Category, Name, Count),
    Arity is Count + 1,
    get_assoc(Name/Arity, Styles, whole(_)).

defines(Clause, Name/Arity) :-
    compound(Clause),
    Clause \= (_ --> _),
    ( Clause = (Head :- _) -> compound(Head) ; Head = Clause ),
    functor(Head, Name, Arity).

%   What a `-->` rule defines or calls has its words in the last two arguments.

dcg_style(Rules, Name/Arity, difference(Before, Arity)) :-
    member((Head --> Body), Rules),
    body_category((Head, Body), Category),
    functor(Category, Name, Count),
    Before is Count + 1,
    Arity is Count + 2.

body_category(Body, Category) :-
    callable(Body),
    (   Body =.. [Name|Parts],
        memberchk(Name, [',', ;, '|', ->, *->, \+])
    ->  member(Part, Parts),
        body_category(Part, Category)
    ;   functor(Body, Name, _),
        \+ memberchk(Name, ['[|]', {}, !, call]),
        Category = Body
    ).

connects(Predicates, Name/3-_) :-
    memberchk(Name/3-[Clause], Predicates),
    Clause =.. [_|Arguments],
    Arguments =@= [[Word|Rest], Word, Rest].

%   A predicate gets a style once one of its clauses reads a word in that style,
%   or calls a category.

discovered(Predicates, Styles0, Styles) :-
    foldl(discover, Predicates, Styles0-same, Styles1-Change),
    ( Change == same -> Styles = Styles1 ; discovered(Predicates, Styles1, Styles) ).

discover(Indicator-Clauses, Styles0-Change0, Styles-Change) :-
    (   \+ get_assoc(Indicator, Styles0, _),
        Indicator = Name/_,
        \+ sub_atom(Name, _, _, 0, >),          % an arrow of the user's own, such as --->
        style(Indicator, Style),
        limit(30, member(Written, Clauses)),
        uncut(Written, Clause),
        clause_rule(Clause, Style, Styles0, (Category --> Body)),
        productive(Body),
        \+ taken(Styles0, Category, Style)
    ->  put_assoc(Indicator, Styles0, Style, Styles),
        Change = more
    ;   Styles-Change = Styles0-Change0
    ).

uncut(Written, Clause) :-
    (   Written = (Head :- Body0)
    ->  once(comma_list(Body0, Goals0)),
        exclude(==(!), Goals0, Goals),
        ( comma_list(Body, Goals) -> Clause = (Head :- Body) ; Clause = Head )
    ;   Clause = Written
    ).

%   What goes on where a category has left off is a category too, even if none of
%   its own clauses can be followed.

with_neighbours(Predicates, Styles0, Styles) :-
    (   member(_-Clauses, Predicates),
        member((_ :- Body), Clauses),
        nonvar(Body),
        conjunct(Body, First),
        defines(First, Known),
        get_assoc(Known, Styles0, difference(From, To)),
        conjunct(Body, Second),
        defines(Second, Indicator),
        \+ get_assoc(Indicator, Styles0, _),
        memberchk(Indicator-_, Predicates),
        maplist(arg, [To, From, To], [First, Second, Second], [Middle, Next, End]),
        maplist(var, [Middle, End]),
        Middle == Next
    ->  put_assoc(Indicator, Styles0, difference(From, To), Styles1),
        discovered(Predicates, Styles1, Styles2),
        with_neighbours(Predicates, Styles2, Styles)
    ;   Styles = Styles0
    ).

style(_/Arity, difference(From, To)) :-
    Arity =< 12,
    between(1, Arity, Back),
    From is Arity + 1 - Back,
    between(1, Arity, To),
    To =\= From.
style(_/Arity, pair(Place, Operator)) :-
    member(Operator, [-, /, \]),
    between(1, Arity, Place).
style(_/Arity, whole(Place)) :-
    between(1, Arity, Place).

productive(Body) :-
    (   body_category(Body, _)
    ->  true
    ;   conjunct(Body, [Word]),
        ( atomic(Word) ; var(Word), conjunct(Body, {Goal}), contains_var(Word, Goal) )
    ->  true
    ).

conjunct(Body, Part) :-
    (   nonvar(Body),
        Body = (A, B)
    ->  ( conjunct(A, Part) ; conjunct(B, Part) )
    ;   Part = Body
    ).

%   A file may show one grammar in several styles. The first to claim a category keeps it.

taken(Styles, Category, Style) :-
    functor(Category, Name, Count),
    member(More, [1, 2]),
    Arity is Count + More,
    get_assoc(Name/Arity, Styles, Other),
    Other \== Style,
    functor(Head, Name, Arity),
    viewed(Head, Other, Same, _),
    functor(Same, _, Count).

%   A clause over a difference list can always run as it is. One over a whole
%   list cannot if it has a cut. Then the predicate stays as it is, and gets one
%   rule that calls it, whose Clause is `true`.

kept_whole(Styles, Indicator-Clauses) :-
    get_assoc(Indicator, Styles, whole(Place)),
    member(Clause, Clauses),
    \+ clause_rule(Clause, whole(Place), Styles, _),
    \+ opaque_rule(Clause, whole(Place), _),
    !.

converted(Styles, Whole, Clause-Place) -->
    (   { defines(Clause, Indicator), get_assoc(Indicator, Styles, Style) }
    ->  (   { memberchk(Indicator-[First|_], Whole) }
        ->  (   { Clause =@= First }
            ->  { predicate_rule(Indicator, Style, Rule) },
                [(:- category(Rule, true))-Place]
            ;   []
            ),
            [Clause-Place]
        ;   { clause_rule(Clause, Style, Styles, Rule) ; opaque_rule(Clause, Style, Rule) }
        ->  [(:- category(Rule, Clause))-Place]
        ;   [Clause-Place]
        )
    ;   [Clause-Place]
    ).

%   A clause of the category Key calls the categories Uses, even if only as goals.

called(Predicates, Styles, Key, Uses) :-
    member(_-Clauses, Predicates),
    member((Head :- Body), Clauses),
    goal_key(Styles, Head, Key),
    findall(Used, ( conjunct(Body, Goal), goal_key(Styles, Goal, Used) ), Uses).

goal_key(Styles, Goal, Name//Count) :-
    defines(Goal, Indicator),
    get_assoc(Indicator, Styles, Style),
    viewed(Goal, Style, Category, _),
    functor(Category, Name, Count).

rule_uses(Term, Name//Count, Uses) :-
    nonvar(Term),
    ( Term = (:- category((Left --> Body), _)) -> true ; Term = (Left --> Body) ),
    once(body_category(Left, Head)),
    functor(Head, Name, Count),
    findall(Used//Own, ( body_category(Body, Category), functor(Category, Used, Own) ), Uses).

%   The grammar is what the `-->` rules reach, and what is reached from a clause
%   that joins several symbols into a phrase.

chosen(Terms, Rules, Edges, Calls, Wanted, Top) :-
    convlist(rule_key, Rules, Written),
    findall(Key, phrasal(Terms, Calls, Key), Joining),
    findall(Key, ( member((:- category(Rule, _))-_, Terms), rule_key(Rule, Key) ), All),
    (   Written \== []
    ->  Tops = Joining
    ;   member(Fact, [rule(_, _), rule(_, _, _)]),
        member(Term-_, Terms),
        subsumes_term(Fact, Term)
    ->  Tops = []
    ;   Joining \== []
    ->  Tops = Joining
    ;   Tops = All
    ),
    append(Written, Tops, Roots),
    ( All == [] -> Wanted = [] ; reached(Roots, Edges, [], Wanted) ),
    findall(Size-Rank-Key,
            ( nth1(Number, Tops, Key),
              reached([Key], Calls, [], Below),
              ( Written = [First|_] -> memberchk(First, Below) ; true ),
              length(Below, Size),
              Rank is -Number
            ),
            Candidates),
    (   max_member(_-_-Name//Count, Candidates),
        \+ ( Written = [First|_],
             reached([First], Edges, [], Below),
             memberchk(Name//Count, Below),
             \+ first_rule(Terms, Name//Count)
           )
    ->  functor(Top, Name, Count)
    ;   Top = none
    ).

rule_key(Rule, Key) :-
    rule_uses(Rule, Key, _).

first_rule(Terms, Key) :-
    member(Term-_, Terms),
    rule_key(Term, First),
    !,
    First == Key.

phrasal(Terms, Calls, Key) :-
    findall(Found,
            ( member((:- category(Rule, _))-_, Terms),
              Rule = (_ --> Body),
              rule_key(Rule, Found),
              (   rule_uses(Rule, _, [_|_])
              ->  findall(Part, ( conjunct(Body, Part), Part \= {_}, Part \== ! ), [_, _|_])
              ;   conjunct(Body, Opaque),
                  subsumes_term(call(_), Opaque),
                  memberchk(Found-[_, _|_], Calls)
              )
            ),
            Keys),
    list_to_set(Keys, Distinct),
    member(Key, Distinct).

reached([], _, Seen, Seen).
reached([Key|Keys], Edges, Seen0, Seen) :-
    (   memberchk(Key, Seen0)
    ->  reached(Keys, Edges, Seen0, Seen)
    ;   findall(Used, ( member(Key-Uses, Edges), member(Used, Uses) ), Next, Keys),
        reached(Next, Edges, [Key|Seen0], Seen)
    ).

kept(Wanted, Term0-Place, Term-Place) :-
    (   nonvar(Term0),
        Term0 = (:- category(Rule, Clause)),
        rule_key(Rule, Key),
        \+ memberchk(Key, Wanted)
    ->  Clause \== true,
        Term = Clause
    ;   Term = Term0
    ).
