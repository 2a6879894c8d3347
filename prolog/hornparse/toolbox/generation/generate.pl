:- module(hornparse_generate,
          [ generated_words/4           % +Grammar, +Start, +Options, -Words
          ]).
:- use_module(library(option), [option/3]).
:- use_module(library(random), [random_member/2]).
:- use_module('../../support/errors', [raise/2, raise/3]).
:- use_module('../../support/limits', [within_limit/2]).
:- use_module('../../support/seeded', [with_seed/2]).
:- use_module('../../grammar/backbone', [backbone_symbol/2]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_property/2, rule_place/3]).
:- autoload('../../grammar/dcg/soundness', [order_dependence/3]).
:- autoload('../../strategies/choosing', [chosen_graph/6]).
:- use_module(expanding, [new_search/4, expansion/5]).
:- use_module(lengths,
              [length_table/3, symbol_lengths/3, exhausted/1, length_in/2]).
:- use_module(alphabetical, [listed_sentence/4]).
:- use_module(sampling, [sampled_sentence/4]).
:- use_module(skeleton, [skeleton/3]).

/** <module> Sentences from a grammar, shortest first or at random

    ?- load_grammar(text("S -> 'a' S 'b' | 'c'"), G),
       generated_words(G, 'S', [max_length(3)], Words).
    Words = [c] ;
    Words = [a, c, b].

Expanding rules blindly would loop on left recursion, and would seldom hit a
wanted length. So lengths.pl first finds how many words each category can span,
and the sentences are then made for one length at a time:

  | Grammar      | Shortest first  | At random                            |
  |--------------|-----------------|--------------------------------------|
  | context-free | alphabetical.pl | expanding.pl                         |
  | unification  | expanding.pl    | expanding.pl                         |

A grammar with probabilities is drawn from by sampling.pl, unless that hardly
ever gives a length that is wanted.

    job(Grammar, Start, Symbol, Least, Most)

says what is wanted: Symbol is the backbone of Start, and Least and Most bound
the number of words. Most may be `inf`.
*/

%!  generated_words(+Grammar, +Start, +Options, -Words:list) is nondet.
%
%   As generate_sentence/3, with the start category resolved.

generated_words(Grammar, Start, Options, Words) :-
    (   grammar_property(Grammar, program(_)),
        order_dependence(Grammar, Start, Reason)
    ->  true
    ;   Reason = none
    ),
    (   Reason = control(Id, Name)
    ->  rule_place(Grammar, Id, Place),
        raise(refusal, generation_control(Name), Place)
    ;   true
    ),
    length_option(min_length, Options, 0, Shortest),
    length_option(max_length, Options, inf, Longest),
    (   is_list(Words)
    ->  length(Words, Least),
        between(Shortest, Longest, Least),
        Most = Least
    ;   Least-Most = Shortest-Longest
    ),
    within_limit(sentence_length, Least),
    backbone_symbol(Start, Symbol),
    Job = job(Grammar, Start, Symbol, Least, Most),
    option(seed(Seed), Options, none),
    with_seed(Seed, true),
    Least =< Most,
    (   ( Seed \== none ; memberchk(random(true), Options) )
    ->  random_words(Job, Seed, Found)
    ;   shortest_words(Job, Found)
    ),
    (   Reason = inherited(_, _)        % a test may have met a word that was still open
    ->  \+ chosen_graph(Grammar, Found, Start, _, graph(0, _), _)
    ;   true
    ),
    Words = Found.

length_option(Name, Options, Default, Length) :-
    Option =.. [Name, Length],
    option(Option, Options, Default),
    (   ( Length == Default ; integer(Length), Length >= 0 )
    ->  true
    ;   raise(usage, bad_value(Name, Length, 'a whole number from 0 up'))
    ).

%   The lengths that the backbone allows, from the least up. The table that
%   tells them doubles when it is used up.

possible_length(Job, Table, Length) :-
    Job = job(_, _, _, Least, _),
    possible_length(Least, 8, Job, Table, Length).

possible_length(From, To, Job, Table, Length) :-
    Job = job(_, _, Symbol, _, Most),
    From =< Most,
    within_limit(sentence_length, From),
    table(Job, To, Known),
    symbol_lengths(Known, Symbol, Lengths),
    (   Table = Known,
        length_in(Lengths, Length),
        Length >= From,
        Length =< Most
    ;   \+ exhausted(Known),
        Next is max(From, To + 1),
        Twice is 2 * To,
        possible_length(Next, Twice, Job, Table, Length)
    ).

table(job(Grammar, Start, Symbol, _, _), Most, Table) :-
    format(atom(Key), 'skeleton ~q', [Symbol]),
    grammar_memo(Grammar, Key, skeleton(Grammar, Start), Skeleton),
    length_table(Skeleton, Most, Table).

shortest_words(Job, Words) :-
    Job = job(Grammar, _, Symbol, _, _),
    (   grammar_property(Grammar, kind(context_free))
    ->  possible_length(Job, Table, Length),
        listed_sentence(Table, Symbol, Length, Words)
    ;   searched_words(Job, Words)
    ).

%   Whether a unification grammar has another sentence is undecidable, so the
%   search gets only so many steps to find each.

searched_words(Job, Words) :-
    Job = job(Grammar, Start, _, _, _),
    Steps = 1_000_000,
    Fuel = fuel(Steps),
    possible_length(Job, Table, Length),
    new_search(Grammar, Table, written, Search),
    trie_new(Seen),
    copy_term(Start, Category),
    catch(expansion(Search, Category, Length, Fuel, Words),
          out_of_fuel,
          raise(limit, generation_steps(Steps, Length))),
    trie_insert(Seen, Words),
    nb_setarg(1, Fuel, Steps).

%   Each sentence has a seed of its own, so the caller may use random numbers
%   between two answers.

random_words(Job, Seed, Words) :-
    Steering = steering(_),
    between(1, inf, Number),
    (   Seed == none
    ->  Own = none
    ;   Own is Seed * 1_000_003 + Number
    ),
    (   with_seed(Own, random_sentence(Job, Steering, Found))
    ->  Words = Found
    ;   !,
        fail
    ).

random_sentence(Job, _, Words) :-
    Job = job(Grammar, Start, _, Least, Given),
    grammar_property(Grammar, probabilistic(true)),
    ( Given == inf -> Most is Least + 200 ; Most = Given ),
    between(1, 2000, _),
    copy_term(Start, Category),
    sampled_sentence(Grammar, Category, Most, Words),
    length(Words, Length),
    Length >= Least.
random_sentence(Job, Steering, Words) :-
    (   Steering = steering(Known),     % made when first needed, and then kept
        var(Known)
    ->  once(steering(Job, Made)),
        nb_setarg(1, Steering, Made)
    ;   true
    ),
    Steering = steering(Search-Lengths),
    Job = job(_, Start, _, _, _),
    (   between(1, 300, Attempt),
        random_member(Length, Lengths),
        Steps is 50 * Length + 20 * Attempt + 500,
        copy_term(Start, Category),
        catch(expansion(Search, Category, Length, fuel(Steps), Found),
              out_of_fuel,
              fail)
    ->  Words = Found
    ;   raise(limit, generation_attempts)
    ).

%   Without max_length, a sentence has up to ten words more than it must.

steering(Job, Search-Lengths) :-
    Job = job(Grammar, _, Symbol, _, Given),
    possible_length(Job, _, Shortest),
    ( Given == inf -> Most is Shortest + 10 ; Most = Given ),
    within_limit(sentence_length, Most),
    table(Job, Most, Table),
    symbol_lengths(Table, Symbol, Set),
    findall(Length,
            ( length_in(Set, Length), between(Shortest, Most, Length) ),
            Lengths),
    new_search(Grammar, Table, random, Search).
