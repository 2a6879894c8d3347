:- module(hornparse_parsing,
          [ parse_forest/3,             % +Grammar, +Sentence, -Forest
            parse_forest/4,             % +Grammar, +Sentence, -Forest, +Options
            parse_count/3,              % +Grammar, +Sentence, -Count
            parse_count/4,              % +Grammar, +Sentence, -Count, +Options
            parse_tree/3,               % +Grammar, +Sentence, -Tree
            parse_tree/4,               % +Grammar, +Sentence, -Tree, +Options
            forest_chart/2,             % +Forest, -Arcs
            counted_forest/5            % +Grammar, +Sentence, -Forest, -Count, +Options
          ]).
:- autoload(library(apply), [exclude/3]).
:- autoload(open_words, [sentence_variant/6, unbarred_graph/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/errors', [note/2]).
:- use_module('../grammar/grammar', [grammar_property/2, grammar_word/2]).
:- autoload('../grammar/dcg/erasure', [builds_features/1]).
:- autoload('../grammar/dcg/starts', [closed_start/3, has_gap_rule/1]).
:- use_module('../engine/forest',
              [ new_forest/6, forest_count/2, forest_deferred/1, forest_tree/2,
                forest_property/2
              ]).
:- use_module(algorithms, [algorithm_graph/6, algorithm_arcs/6]).
:- use_module(choosing, [chosen_graph/6, first_time/2, tell_choice/2, warn_if_unsound/3]).
:- use_module(tasks, [chosen_task/5]).

/** <module> Parsing a sentence with a grammar

A sentence is a list of tokens, which is taken exactly, or text, which is
split into the grammar's words. The options are

  - algorithm(Name): one of algorithm/1; without it choosing.pl decides
  - start(Category): what the sentence should be, if not the start symbol
  - gold_tags(true): text is tagged, as in `the/Det`; in a list, a token
    Word/Tag or Word-Tag needs no option
  - unknown(Categories): what a word may be that the lexicon lacks
  - unified(true): a feature grammar's nodes also show what those above them add

and those of the chosen algorithm.
*/

%!  parse_forest(+Grammar, +Sentence, -Forest) is det.
%!  parse_forest(+Grammar, +Sentence, -Forest, +Options) is det.
%
%   Forest packs all trees of Sentence. No parse gives an empty forest.
%
%   @error `refusal` if the algorithm cannot handle Grammar.

parse_forest(Grammar, Sentence, Forest) :-
    parse_forest(Grammar, Sentence, Forest, []).

parse_forest(Given, Input, Forest, AllOptions) :-
    (   is_list(AllOptions),
        ( member(Option, AllOptions), word_option(Option) ; is_tagged(Given, Input) )
    ->  sentence_variant(Given, Input, AllOptions, Variant, Sentence, Barred),
        exclude(word_option, AllOptions, Options)
    ;   Variant-Sentence-Options-Barred = Given-Input-AllOptions-[]
    ),
    chosen_task(Variant, Sentence, Options, Task, Outcome),
    Task = task(Grammar, Words, Start),
    (   Grammar \== Variant,
        first_time(Given, characters)
    ->  note(read_as_characters, nowhere)
    ;   true
    ),
    task_graph(Task, Outcome, Options, Barred, Algorithm, Whole),
    ( Barred == [] -> Graph = Whole ; unbarred_graph(Barred, Whole, Graph) ),
    new_forest(Grammar, Words, Start, Algorithm-Options, Graph, Forest),
    try_first_tree(Grammar, Forest),
    tell_of_open_gaps(Forest).

%   To a DCG over compound tokens, owls/n is one of those. To rules without any
%   words, the tokens are tags.

is_tagged(Grammar, _) :-
    \+ grammar_word(Grammar, _),
    grammar_property(Grammar, kind(context_free)).
is_tagged(Grammar, Input) :-
    is_list(Input),
    member(Token, Input),
    compound(Token),
    \+ ( grammar_property(Grammar, prolog(Declarations)),
         memberchk(tokens(terms), Declarations)
       ).

%   An option other than the start symbol is an algorithm's, and the engine refuses it.

task_graph(Task, Outcome, Options, Barred, Algorithm, Graph) :-
    Task = task(Grammar, Words, Start),
    (   memberchk(algorithm(Algorithm), Options)
    ->  named_graph(Algorithm, Task, Options, Barred, Graph),
        warn_if_unsound(Grammar, Start, Algorithm)
    ;   (   \+ grammar_property(Grammar, prolog(_))
        ;   member(Option, Options),
            Option \= start(_)
        )
    ->  Algorithm = engine,
        named_graph(engine, Task, Options, Barred, Graph)
    ;   Outcome = raised(Error)
    ->  throw(Error)
    ;   (   Outcome = parsed(Algorithm, Graph, Why)
        ->  true
        ;   chosen_graph(Grammar, Words, Start, Algorithm, Graph, Why)
        ),
        tell_choice(Grammar, Why)
    ).

named_graph(Algorithm, task(Grammar, Words, Start), Options, Barred, Graph) :-
    (   Algorithm == engine,
        Barred == [],
        best_tree_may_do(Grammar, Words)
    ->  Graph = deferred
    ;   algorithm_graph(Algorithm, Grammar, Words, Start, Options, Graph)
    ).

%   Meanings are computed tree by tree. One that has no normal form should be an
%   error of the parse, and not come as a surprise later.

try_first_tree(Grammar, Forest) :-
    (   grammar_property(Grammar, features(_)),
        builds_features(Grammar)
    ->  \+ \+ ignore(forest_tree(Forest, _))
    ;   true
    ).

%   With an open list of gaps, a sentence may lack any part. That is Prolog's answer
%   too, but hardly the one that was wanted.

tell_of_open_gaps(Forest) :-
    forest_property(Forest, grammar(Grammar)),
    forest_property(Forest, start(Start)),
    (   compound(Start),
        grammar_property(Grammar, prolog(_)),
        has_gap_rule(Grammar),
        forest_property(Forest, words(Words)),
        catch(( once(forest_tree(Forest, tree(Solution, _))),
                closed_start(Start, Solution, Closed),
                chosen_graph(Grammar, Words, Closed, _, graph(0, _), _)
              ),
              error(hornparse(_, _), _),
              fail)
    ->  note(open_gaps(Solution, Closed), nowhere)
    ;   true
    ).

word_option(Option) :-
    compound(Option),
    compound_name_arity(Option, Name, 1),
    memberchk(Name, [gold_tags, unknown, unified]).

%   A large PCFG has huge forests, and often only the best tree is wanted,
%   which the Viterbi parser finds without one.

best_tree_may_do(Grammar, Words) :-
    grammar_property(Grammar, probabilistic(true)),
    grammar_property(Grammar, kind(context_free)),
    \+ grammar_property(Grammar, inline(_)),
    grammar_property(Grammar, rules(Count)),
    Count >= 200,
    length(Words, Length),
    between(1, 200, Length).

%!  counted_forest(+Grammar, +Sentence, -Forest, -Count, +Options) is det.
%
%   As parse_forest/4. Count is that of Forest, or `unknown` if it would take work.

counted_forest(Grammar, Sentence, Forest, Count, Options) :-
    parse_forest(Grammar, Sentence, Forest, Options),
    (   forest_deferred(Forest)
    ->  Count = unknown
    ;   forest_count(Forest, Count)
    ).

%!  parse_count(+Grammar, +Sentence, -Count) is det.
%!  parse_count(+Grammar, +Sentence, -Count, +Options) is det.
%
%   Count is the number of distinct trees of Sentence, or `inf`.

parse_count(Grammar, Sentence, Count) :-
    parse_count(Grammar, Sentence, Count, []).

parse_count(Grammar, Sentence, Count, Options) :-
    findall(Found,
            ( parse_forest(Grammar, Sentence, Forest, Options),
              forest_count(Forest, Found)
            ),
            [Count]).

%!  parse_tree(+Grammar, +Sentence, -Tree) is nondet.
%!  parse_tree(+Grammar, +Sentence, -Tree, +Options) is nondet.
%
%   Tree is a tree of Sentence, as forest_tree/2 gives them.

parse_tree(Grammar, Sentence, Tree) :-
    parse_tree(Grammar, Sentence, Tree, []).

parse_tree(Grammar, Sentence, Tree, Options) :-
    parse_forest(Grammar, Sentence, Forest, Options),
    forest_tree(Forest, Tree).

%!  forest_chart(+Forest, -Arcs:list) is det.
%
%   Arcs are the chart of the algorithm that made Forest, oldest first, as
%   terms `arc(Head, Found, Wanted, From, To)`. Found and Wanted are the body
%   items before and after the dot. A parser without a chart has no arcs.

forest_chart(Forest, Arcs) :-
    forest_property(Forest, algorithm(Algorithm)),
    forest_property(Forest, grammar(Grammar)),
    forest_property(Forest, words(Words)),
    forest_property(Forest, start(Start)),
    forest_property(Forest, options(Options)),
    algorithm_arcs(Algorithm, Grammar, Words, Start, Options, Arcs).
