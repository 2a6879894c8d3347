:- module(hornparse_shortest_ambiguous,
          [ ambiguity_search/4          % +Grammar, +Start, +Options, -Outcome
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(ordsets), [ord_subset/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../grammar/grammar',
              [ free_grammar/1, grammar_options/2, grammar_property/2, grammar_rules/2,
                new_grammar/3
              ]).
:- use_module('../../grammar/reach', [in_set/2, list_set/2]).
:- use_module('../../engine/engine', [engine_graph/4]).
:- use_module('../generation/generate', [generated_words/4]).

/** <module> The shortest sentence with two trees

Whether a context-free grammar is ambiguous is undecidable, so this is a search
within bounds: generate the sentences from the shortest up, and parse each.

Most words need not be tried. If `fish` is a noun and a verb and `cat` only a
noun, every tree of a sentence with `cat` is also one of that sentence with
`fish`. So only the words are kept whose categories no other word has as well,
which leaves few even of a large lexicon.
*/

%!  ambiguity_search(+Grammar, +Start, +Options, -Outcome) is det.
%
%   As shortest_ambiguity/3, with the start category resolved.

ambiguity_search(Grammar, Start, Options, Outcome) :-
    positive_option(max_length, Options, 10, Longest),
    positive_option(max_sentences, Options, 20_000, Most),
    setup_call_cleanup(
        fewer_words(Grammar, Small),
        first_ambiguous(Grammar, Small, Start, Longest, Most, Outcome0),
        ( Small == Grammar -> true ; free_grammar(Small) )),
    Outcome = Outcome0.

positive_option(Name, Options, Default, Value) :-
    Option =.. [Name, Value],
    option(Option, Options, Default),
    (   integer(Value),
        Value > 0
    ->  true
    ;   raise(usage, bad_value(Name, Value, 'a whole number above 0'))
    ).

%   With features or arguments, the generator itself can run out of steps.

first_ambiguous(Grammar, Small, Start, Longest, Most, Outcome) :-
    Tried = tried(0),
    (   catch(( generated_words(Small, Start, [max_length(Longest)], Words),
                verdict(Grammar, Start, Words, Tried, Most, Found)
              ),
              error(hornparse(limit, generation_steps(_, Length)), _),
              gave_up(Length, Found))
    ->  Outcome = Found
    ;   Outcome = unambiguous(Longest)
    ).

verdict(Grammar, Start, Words, Tried, Most, Outcome) :-
    Tried = tried(Count0),
    (   Count0 >= Most
    ->  length(Words, Length),
        gave_up(Length, Outcome)
    ;   Count is Count0 + 1,
        nb_setarg(1, Tried, Count),
        engine_graph(Grammar, Words, Start, graph(Trees, _)),
        \+ memberchk(Trees, [0, 1]),
        Outcome = ambiguous(Words, Trees)
    ).

gave_up(Length, unambiguous_so_far(Checked)) :-
    Checked is max(0, Length - 1).

%   Small is Grammar without the words that others can stand for. Goals and
%   variables for words can tell any two words apart, so such a grammar keeps all.

fewer_words(Grammar, Small) :-
    grammar_rules(Grammar, Rules),
    (   \+ grammar_property(Grammar, program([_|_])),
        \+ ( member(rule(_, Body, _, _), Rules), member(Item, Body), opaque(Item) )
    ->  needed_words(Rules, Needed),
        include(kept_rule(Needed), Rules, Kept0),
        maplist(unweighted, Kept0, Kept),
        grammar_options(Grammar, Options),
        new_grammar(Kept, Options, Small)
    ;   Small = Grammar
    ).

opaque(word(Word)) :- \+ atom(Word).
opaque(control(_, _)).
opaque(goal(Goal)) :- Goal \= hornparse_values:_.

kept_rule(Needed, rule(_, Body, _, _)) :-
    ( Body = [word(Word)] -> in_set(Word, Needed) ; true ).

unweighted(rule(Head, Body, _, Place), rule(Head, Body, none, Place)).

%   A word's roles are its categories, and itself if a longer rule has it.

needed_words(Rules, Needed) :-
    findall(Word-Role,
            ( member(rule(Head, Body, _, _), Rules),
              (   Body = [word(Word)]
              ->  numbervars(Head, 0, _),
                  Role = cat(Head)
              ;   member(word(Word), Body),
                  Role = word(Word)
              )
            ),
            Pairs0),
    sort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, ByWord),
    findall(Size-(Roles-Word),
            ( member(Word-Roles, ByWord), length(Roles, Size) ),
            Sized),
    sort(1, @>=, Sized, Richest),
    pairs_values(Richest, Entries),
    foldl(keep_if_new, Entries, [], Kept),
    pairs_values(Kept, Words),
    list_set(Words, Needed).

keep_if_new(Roles-Word, Kept0, Kept) :-
    (   \+ memberchk(word(_), Roles),
        member(Others-_, Kept0),
        ord_subset(Roles, Others)
    ->  Kept = Kept0
    ;   Kept = [Roles-Word|Kept0]
    ).
