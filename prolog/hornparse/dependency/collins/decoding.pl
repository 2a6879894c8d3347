:- module(hornparse_collins_decoding,
          [ load_links/2,               % +Terms, -Links
            best_pairs/3,               % +Links, +Tokens, -Pairs
            link_estimates/4            % +Links, +Tokens, -Groups, -Estimates
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, is_set/1, last/2, member/2, nth0/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(eisner, [eisner/3]).
:- use_module(estimates, [contexts/4, estimate/5]).
:- use_module(groups, [detected_groups/3, reduced_sentence/2]).
:- use_module(words, [model_words/3, distance/4, distance_parts/2]).

/** <module> The tree with the largest product of link probabilities

The reduced sentence is parsed under the root, and each noun group under its
head. Links is `links(Entries, Counts)`, two tries.
*/

%!  load_links(+Terms:list, -Links) is semidet.
%
%   Terms include those of link_terms/2. Fails if they are malformed.

load_links(Terms, links(Numbers, Counts)) :-
    memberchk(entries(Entries), Terms),
    is_set(Entries),
    trie_new(Numbers),
    foldl(add_entry(Numbers), Entries, 2, _),
    trie_new(Counts),
    forall(member(counts(Row), Terms), maplist(add_counts(Counts), Row)).

add_entry(Numbers, Entry, Number, Next) :-
    trie_insert(Numbers, Entry, Number),
    Next is Number + 1.

add_counts(Counts, Context-(Total-Outcomes)) :-
    integer(Total),
    Total > 0,
    maplist(outcome, Outcomes),
    trie_update(Counts, Context, Total-Outcomes).

outcome(Count-Relation) :-
    integer(Count),
    Count > 0,
    atom(Relation).

%!  best_pairs(+Links, +Tokens:list, -Pairs:list) is det.
%
%   Pairs has the Head-Relation of each of the tagged Tokens in the best tree.

best_pairs(Links, Tokens, Pairs) :-
    problems(Links, Tokens, _, Problems),
    foldl(solve, Problems, Keyed, []),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Pairs).

%   A problem is problem(Scope, Rows), with a row for each word, and in it an
%   estimate for each head. In the reduced sentence the first head is the root.

problems(links(Numbers, Counts), Tokens, Groups, [problem(0, Rows)|Problems]) :-
    model_words(Numbers, Tokens, [Root|Words]),
    detected_groups(Counts, Words, Groups),
    reduced_sentence(Groups, Reduced),
    maplist(row(Counts, 0, [Root|Reduced]), Reduced, Rows),
    findall(problem(1, Inner),
            ( member(Group, Groups),
              append([First|Others], [_], Group),
              maplist(row(Counts, 1, Group), [First|Others], Inner)
            ),
            Problems).

row(Counts, Scope, Heads, Dependent, Row) :-
    maplist(link(Counts, Scope, Dependent), Heads, Row).

link(Counts, Scope, Dependent, Head, link(Id, At, Relation, Probability, Level, Distance)) :-
    arg(1, Dependent, Id),
    arg(1, Head, At),
    (   Id =:= At
    ->  Probability = 1.0               % never read
    ;   distance(Scope, Dependent, Head, Distance),
        contexts(Dependent, Head, Distance, Contexts),
        estimate(Counts, Contexts, Seen, Probability, Level),
        (   Seen \== none
        ->  Relation = Seen
        ;   At =:= 0
        ->  Relation = root
        ;   Relation = dep
        )
    ).

solve(problem(Scope, Rows), Keyed, Rest) :-
    maplist(maplist(log_probability), Rows, Scores),
    best_heads(Scope, Scores, Places),
    foldl(chosen, Rows, Places, Keyed, Rest).

log_probability(link(_, _, _, Probability, _, _), Score) :-
    Score is log(Probability).

%   Places count from 0 in each row. A group's head, its last word, is made the
%   root by a score that no other choice can make up for.

best_heads(0, Scores, Places) :-
    maplist(first_and_rest, Scores, Roots, Others),
    eisner(Roots, Others, Places).
best_heads(1, Scores, Places) :-
    Scores = [Row|_],
    findall(-1.0e9, member(_, Scores), Roots0),
    append(Roots0, [0.0], Roots),
    append(Scores, [Row], Square),
    eisner(Roots, Square, Heads),
    findall(Place, ( member(Head, Heads), Head > 0, Place is Head - 1 ), Places).

first_and_rest([First|Rest], First, Rest).

chosen(Row, Place, [Id-(At-Relation)|Keyed], Keyed) :-
    nth0(Place, Row, link(Id, At, Relation, _, _, _)).

%!  link_estimates(+Links, +Tokens, -Groups:list, -Estimates:list) is det.
%
%   Groups has First-Last for each noun group of several words. Estimates has
%   link(Dependent, Head, Relation, Probability, Level, Distance) for each link
%   that was weighed, with Distance as in distance_parts/2.

link_estimates(Links, Tokens, Spans, Estimates) :-
    problems(Links, Tokens, Groups, Problems),
    findall(From-To,
            ( member([First, Second|Rest], Groups),
              last([Second|Rest], Last),
              arg(1, First, From),
              arg(1, Last, To)
            ),
            Spans),
    findall(link(Id, At, Relation, Probability, Level, Parts),
            ( member(problem(_, Rows), Problems),
              member(Row, Rows),
              member(link(Id, At, Relation, Probability, Level, Distance), Row),
              Id =\= At,
              distance_parts(Distance, Parts)
            ),
            Unsorted),
    msort(Unsorted, Estimates).
