:- module(hornparse_collins_decoding,
          [ load_links/2,               % +Terms, -Links
            best_pairs/3,               % +Links, +Tokens, -Pairs
            link_estimates/4            % +Links, +Tokens, -Groups, -Estimates
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, last/2, member/2, nth0/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(eisner, [eisner/3]).
:- use_module(estimates, [contexts/4, count_table/3, estimate/5]).
:- use_module(groups, [detected_groups/3, reduced_sentence/2]).
:- use_module(words, [distance/4, distance_parts/2, entry_table/2, model_words/3, word_id/2]).

/** <module> The tree with the largest product of link probabilities

The reduced sentence is parsed under the root, and each noun group under its
head. Links is `links(Entries, Counts)`, the tables of words.pl and estimates.pl.
*/

%!  load_links(+Terms:list, -Links) is semidet.
%
%   Terms include those of link_terms/2. Fails if they are malformed.

load_links(Terms, links(Numbers, Counts)) :-
    memberchk(entries(Entries), Terms),
    entry_table(Entries, Numbers),
    length([root|Entries], Highest),
    findall(Pair, ( member(counts(Row), Terms), member(Pair, Row) ), Pairs),
    count_table(Highest, Pairs, Counts).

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
    word_id(Dependent, Id),
    word_id(Head, At),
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
              word_id(First, From),
              word_id(Last, To)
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
