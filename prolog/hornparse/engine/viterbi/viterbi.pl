:- module(hornparse_viterbi,
          [ viterbi_tree/4              % +Grammar, +Words, +Start, -Tree
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../grammar/grammar',
              [ grammar_memo/4, grammar_property/2, grammar_rule/4,
                rule_probability/3
              ]).
:- use_module(viterbi_tables,
              [viterbi_tables/4, symbol_number/3, probability_cost/2]).
:- use_module(viterbi_chart, [viterbi_chart/4]).
:- use_module(viterbi_trees, [chart_tree/4]).

/** <module> The most probable tree, without a forest

A grammar read off a treebank lets almost any category span almost any words,
so its forests are huge. The Viterbi parser keeps one number for each category
and span. viterbi_tables.pl lays the grammar out, viterbi_chart.pl finds those
numbers, and viterbi_trees.pl reads trees off them.

    ?- load_grammar(text("S -> 'a' [0.9] | S S [0.1]"), G),
       viterbi_tree(G, [a, a], 'S', Tree).
    Tree = tree('S', [tree('S', [a]), tree('S', [a])]).

Memory grows with the square of the sentence's length whatever the grammar, so
for thousands of words and few trees the engine's forest is the better way.
*/

%!  viterbi_tree(+Grammar, +Words:list(atom), +Start:atom, -Tree) is semidet.
%
%   Tree is a most probable Start over Words. Grammar is any context-free one.

viterbi_tree(Grammar, Words, Start, Tree) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  true
    ;   raise(usage, context_free_only('the Viterbi parser'))
    ),
    atom_concat('viterbi ', Start, Key),
    grammar_memo(Grammar, Key, compile(Grammar, Start), Tables-Lexicon),
    maplist(entries(Lexicon), Words, Entries),
    findall(Best,
            ( viterbi_chart(Tables, Entries, exact, Chart),
              once(chart_tree(Chart, Words, Best, _))
            ),
            [Tree]).

entries(Lexicon, Word, Entries) :-
    get_dict(Word, Lexicon, Entries).

compile(Grammar, Start, Tables-Lexicon) :-
    findall(Rule, costed_rule(Grammar, Rule), All),
    findall(Rule, phrase_rule(All, Rule), Rules),
    findall(Entry, lexical_entry(All, Entry), Entries0),
    sort(Entries0, Entries),
    findall(Symbol, member(_-(Symbol-_), Entries), Lexical),
    viterbi_tables(Rules, Lexical, Start, Tables),
    maplist(numbered_entry(Tables), Entries, Numbered),
    group_pairs_by_key(Numbered, Groups),
    dict_pairs(Lexicon, lexicon, Groups).

costed_rule(Grammar, rule(Head, Body, Cost)) :-
    grammar_rule(Grammar, Id, Head, Body),
    rule_probability(Grammar, Id, Probability),
    probability_cost(Probability, Cost).

phrase_rule(All, rule(Head, Symbols, Cost)) :-
    member(rule(Head, Body, Cost), All),
    Body \= [word(_)],
    maplist(item_symbol, Body, Symbols).

item_symbol(cat(Category), Category).
item_symbol(word(Word), hidden(word(Word))).

%   A word inside a longer rule gets a symbol of its own.

lexical_entry(All, Word-Entry) :-
    member(rule(Head, Body, Cost), All),
    (   Body = [word(Word)]
    ->  Entry = Head-Cost
    ;   member(word(Word), Body),
        Entry = hidden(word(Word))-0
    ).

numbered_entry(Tables, Word-(Symbol-Cost), Word-(Number-Cost)) :-
    symbol_number(Tables, Symbol, Number).
