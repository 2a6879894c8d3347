:- module(hornparse_dependency_constraints,
          [ candidate_table/3,          % +Rules, +Words, -Table
            propagate/5,                % +Constraints, +Words, +Table, -Removals, -Outcome
            solution/5                  % +Outcome, +Rules, +Constraints, +Words, -Solution
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, include/3, maplist/2,
                               maplist/3, maplist/4]).
:- use_module(library(clpfd)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [append/3, last/2, member/2, nth1/3, same_length/2]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_keys/2,
                               pairs_keys_values/3, pairs_values/2]).
:- use_module(conditions, [condition_goal/2, constraint_instance/5]).
:- use_module(drules, [word_position/2]).
:- use_module(licensing, [word_candidates/4, reading/4]).

/** <module> Dependency parsing as constraint satisfaction (section 11.7.4)

First list for each word all the heads and functions that the rules allow. Then let
each constraint strike out what it rules out, until none can. The trees are among
the choices that are left.

The _table_ has an argument for each word, with its _candidates_
`c(Number, Head, Function)`. A _link_ is Position-Number: that word takes that
candidate. In CLP(FD), each word is a variable over the numbers of its candidates.

A constraint speaks of any words, so conditions.pl first finds its instances in this
sentence. They become _restrictions_, each on a few words:

  - `never(Positions, Tuples)`: these words take none of these combinations. So
    `never([2, 5], [[1, 3]])` says that word 2 does not take its first candidate
    while word 5 takes its third.
  - `unless(Links, Remedies)`: with all of Links comes one of Remedies

Restrictions are first posted one at a time, so that a trace can say which
constraint removed what. What is left is searched with all of them posted together.
*/

%!  candidate_table(+Rules, +Words, -Table) is det.
%
%   Table has every head and function that a rule allows for each word.

candidate_table(Rules, Words, Table) :-
    maplist(numbered_candidates(Rules, Words), Words, Rows),
    compound_name_arguments(Table, table, Rows).

numbered_candidates(Rules, Words, Word, Row) :-
    word_candidates(Rules, Words, Word, Candidates),
    findall(c(Number, Head, Function),
            nth1(Number, Candidates, candidate(Head, Function, _)),
            Row).

%   What holds of any tree. Longer cycles are caught during the search.

built_in(constraint('there is only one root', nothing,
                    ( link(0, First, _), link(0, Second, _), First < Second ), nowhere)).
built_in(constraint('there is a root', link(0, _, _), true, nowhere)).
built_in(constraint('two words do not govern each other', nothing,
                    ( link(First, Second, _), link(Second, First, _) ), nowhere)).

%!  propagate(+Constraints, +Words, +Table, -Removals:list, -Outcome) is det.
%
%   Apply the constraints until none removes anything. Removals has a term
%   removal(Constraint, Restriction, Links, TableAfter) for each time that one
%   did; a link is Position-Candidate. Outcome is `left(Table, Restrictions)`
%   or, if no graph can exist, `contradiction`.

propagate(Own, Words, Table0, Removals, Outcome) :-
    (   ( Words == [] ; arg(_, Table0, []) )
    ->  Removals-Outcome = []-contradiction
    ;   findall(Constraint, built_in(Constraint), BuiltIn),
        append(Own, BuiltIn, All),
        map_list_to_pairs(link_count, All, Keyed),
        keysort(Keyed, Sorted),
        pairs_values(Sorted, CheapFirst),
        compound_name_arguments(Array, words, Words),
        foldl(apply_constraint(Array), CheapFirst, Groups, Table0-Removals, Table1-Later),
        findall(Item, ( member(Group, Groups), member(Item, Group) ), Restrictions),
        fixpoint(Restrictions, Table0, Table1, Table, Later),
        (   Table == contradiction
        ->  Outcome = contradiction
        ;   pairs_values(Restrictions, Bare),
            Outcome = left(Table, Bare)
        )
    ).

%   Constraints on one link go first: they are cheap, and leave the others less to do.

link_count(constraint(_, Demand, Condition, _), Count) :-
    aggregate_all(count, condition_goal((Demand, Condition), link(_, _, _)), Count).

apply_constraint(Words, Constraint, Restrictions, Table0-Removals0, State) :-
    findall(Constraint-Restriction,
            ( Table0 \== contradiction,
              restriction(Constraint, Words, Table0, Restriction)
            ),
            Restrictions),
    foldl(revise, Restrictions, Table0-Removals0, State).

fixpoint(Restrictions, Before, Table0, Table, Removals) :-
    (   ( Table0 == Before ; Table0 == contradiction )
    ->  Table-Removals = Table0-[]
    ;   foldl(revise, Restrictions, Table0-Removals, Table1-Later),
        fixpoint(Restrictions, Table0, Table1, Table, Later)
    ).

restriction(Constraint, Words, Table, Restriction) :-
    findall(Links-Remedies,
            constraint_instance(Constraint, Words, Table, Links, Remedies),
            Found),
    sort(Found, Instances),
    (   findall(Positions-Tuple,
                ( member(Links-[], Instances),
                  pairs_keys_values(Links, Positions, Tuple)
                ),
                Keyed),
        msort(Keyed, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Positions-Tuples, Groups),
        Restriction = never(Positions, Tuples)
    ;   member(Links-Remedies, Instances),
        Remedies \== [],
        Restriction = unless(Links, Remedies)
    ).

%   Post one restriction on fresh variables, and read their domains back. If it
%   cannot be posted at all, the trace shows its last word losing all candidates.

revise(Constraint-Restriction, Table0-Removals0, Table-Removals) :-
    (   Table0 == contradiction
    ->  Table-Removals = Table0-Removals0
    ;   scope(Restriction, Positions),
        findall(Lost, lost_links(Restriction, Positions, Table0, Lost), Answers),
        (   Answers = [[]]
        ->  Table-Removals = Table0-Removals0
        ;   Answers = [Links]
        ->  without(Links, Table0, Table),
            Removals0 = [removal(Constraint, Restriction, Links, Table)|Removals]
        ;   findall(Id-Candidate,
                    ( last(Positions, Id), arg(Id, Table0, Row), member(Candidate, Row) ),
                    Links),
            without(Links, Table0, Last),
            Table = contradiction,
            Removals0 = [removal(Constraint, Restriction, Links, Last)|Removals]
        )
    ).

scope(never(Positions, _), Positions).
scope(unless(Links, Remedies), Positions) :-
    append(Links, Remedies, Both),
    pairs_keys(Both, Keys),
    sort(Keys, Positions).

lost_links(Restriction, Positions, Table, Links) :-
    compound_name_arity(Table, _, Length),
    compound_name_arity(Variables, variables, Length),
    maplist(word_variable(Table, Variables), Positions),
    post(Table, Variables, Restriction),
    findall(Id-Candidate,
            ( member(Id, Positions),
              arg(Id, Variables, Variable),
              fd_set(Variable, Domain),
              arg(Id, Table, Row),
              member(Candidate, Row),
              Candidate = c(Number, _, _),
              \+ fdset_member(Number, Domain)
            ),
            Links).

without(Links, Table0, Table) :-
    findall(Row,
            ( arg(Id, Table0, Row0), exclude(among(Links, Id), Row0, Row) ),
            Rows),
    compound_name_arguments(Table, table, Rows).

among(Links, Id, Candidate) :-
    memberchk(Id-Candidate, Links).

word_variable(Table, Variables, Id) :-
    arg(Id, Table, Row),
    findall(Number, member(c(Number, _, _), Row), Numbers),
    list_to_fdset(Numbers, Domain),
    arg(Id, Variables, Variable),
    Variable in_set Domain.

%   For two words, a table of the allowed pairs prunes best. For more it would be
%   too large, so each forbidden combination is posted by itself.

post(Table, Variables, never(Positions, Tuples)) :-
    (   Positions = [_, _]
    ->  findall(Tuple, maplist(candidate_number(Table), Positions, Tuple), All),
        ord_subtract(All, Tuples, Allowed),
        (   same_length(All, Allowed)
        ->  true
        ;   maplist(variable_at(Variables), Positions, Pair),
            tuples_in([Pair], Allowed)
        )
    ;   maplist(exclude_tuple(Table, Variables, Positions), Tuples)
    ).
post(_, Variables, unless(Links, Remedies)) :-
    foldl(or_not(Variables), Links, 0, Escape),
    group_pairs_by_key(Remedies, Groups),
    foldl(or_one_of(Variables), Groups, Escape, Formula),
    Formula #<==> 1.

exclude_tuple(Table, Variables, Positions, Tuple) :-
    pairs_keys_values(Links, Positions, Tuple),
    post(Table, Variables, unless(Links, [])).

candidate_number(Table, Id, Number) :-
    arg(Id, Table, Row),
    member(c(Number, _, _), Row).

variable_at(Variables, Id, Variable) :-
    arg(Id, Variables, Variable).

or_not(Variables, Id-Number, Formula, Formula #\/ Variable #\= Number) :-
    arg(Id, Variables, Variable).

or_one_of(Variables, Id-Numbers, Formula, Formula #\/ Variable in Domain) :-
    arg(Id, Variables, Variable),
    list_to_fdset(Numbers, Set),
    fdset_to_range(Set, Domain).

%!  solution(+Outcome, +Rules, +Constraints, +Words, -Solution) is nondet.
%
%   Solution is Pairs-Categories for a tree that meets the constraints: the
%   Head-Function and a category of each word. Each tree comes once.

solution(left(Table, Restrictions), Rules, Constraints, Words, Pairs-Categories) :-
    maplist(word_position, Words, Positions),
    same_length(Positions, Numbers),
    compound_name_arguments(Variables, variables, Numbers),
    maplist(word_variable(Table, Variables), Positions),
    maplist(post(Table, Variables), Restrictions),
    maplist(attach(Table, Variables), Positions, Chosen),
    maplist(candidate_pair, Chosen, Pairs),
    include(tests_categories, Constraints, Pending),
    once(( reading(Rules, Words, Pairs, Categories),
           \+ violated(Pending, Words, Chosen, Categories)
         )).

attach(Table, Variables, Id, Candidate) :-
    arg(Id, Table, Row),
    member(Candidate, Row),
    Candidate = c(Number, Head, _),
    arg(Id, Variables, Number),
    \+ leads_back(Head, Id, Table, Variables).

%   Only the words before Id have had their turn, and they form no cycle.

leads_back(Head, Id, Table, Variables) :-
    (   Head =:= Id
    ->  true
    ;   Head < Id,
        arg(Head, Variables, Number),
        arg(Head, Table, Row),
        memberchk(c(Number, Above, _), Row),
        leads_back(Above, Id, Table, Variables)
    ).

candidate_pair(c(_, Head, Function), Head-Function).

tests_categories(constraint(_, _, Condition, _)) :-
    \+ \+ condition_goal(Condition, category(_, _)).

%   Now that the categories are known, constraints on them are tested again.

violated(Constraints, Words0, Chosen, Categories) :-
    member(Constraint, Constraints),
    maplist(settled, Words0, Categories, List),
    compound_name_arguments(Words, words, List),
    findall([Candidate], member(Candidate, Chosen), Rows),
    compound_name_arguments(Table, table, Rows),
    constraint_instance(Constraint, Words, Table, _, []).

settled(w(Id, Form, _), Category, w(Id, Form, [Category])).
