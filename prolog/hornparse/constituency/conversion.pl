:- module(hornparse_tree_conversion,
          [ tree_dependencies/2,        % +Tree, -Graph
            tree_dependencies/3,        % +Tree, -Graph, +Options
            treebank_dependencies/3,    % +Trees, -Graphs, +Options
            treebank_model_grammar/2    % +Model, -Grammar
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/2, maplist/3]).
:- autoload(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../support/errors', [raise/2, warn/2]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../structures/dependency_graph', [graph_with_comment/3]).
:- use_module('../grammar/grammar', [new_grammar/3]).
:- autoload(estimation, [model_rules/3, model_symbol/3, total/2]).
:- autoload(heads,
            [ option_head_rules/2, head_table/2, headed_tree/3, phrase_shapes/2,
              unfit_head_rules/4
            ]).
:- use_module(model, [model_term/2, model_heads/2]).
:- use_module('../structures/treebank_trees',
              [fallback_tree/1, must_be_tree/1, untagged_word/3, without_traces/2]).

/** <module> Trees as dependency graphs, and models as grammars */

%!  tree_dependencies(+Tree, -Graph) is det.
%!  tree_dependencies(+Tree, -Graph, +Options) is det.
%
%   In Graph, the head word of each child that is not the head of its phrase
%   depends on the head word of the phrase. The relation is that child's label,
%   with its function tags but no index. The head rules are those for the Penn
%   Treebank, unless Options has head_rules(Source) or model(Model). A warning
%   says if they do not fit the labels.

tree_dependencies(Tree, Graph) :-
    tree_dependencies(Tree, Graph, []).

tree_dependencies(Tree, Graph, Options) :-
    treebank_dependencies([Tree], [Found], Options),
    Graph = Found.

%!  treebank_dependencies(+Trees:list, -Graphs:list, +Options) is det.
%
%   As tree_dependencies/3 for each of Trees, with one warning at most.

treebank_dependencies(Trees, Graphs, Options) :-
    known_options(Options, [head_rules, model]),
    maplist(must_be_tagged, Trees),
    (   memberchk(model(Model), Options)
    ->  model_heads(Model, Heads)
    ;   option_head_rules(Options, Rules),
        head_table(Rules, Heads)
    ),
    (   Options == [],
        convlist(without_traces, Trees, Overt),
        \+ maplist(fallback_tree, Overt),
        phrase_shapes(Overt, Shapes),
        unfit_head_rules(Heads, Shapes, guessed, Problem)
    ->  warn(Problem, nowhere)
    ;   true
    ),
    maplist(tree_graph(Heads), Trees, Graphs).

must_be_tagged(Tree) :-
    must_be_tree(Tree),
    (   untagged_word(Tree, Word, Label)
    ->  raise(input, untagged_word(Word, Label))
    ;   true
    ).

tree_graph(Heads, Tree, Graph) :-
    (   without_traces(Tree, Overt)
    ->  headed_tree(Heads, Overt, Headed),
        phrase(tokens(Headed, 0, root, _), Tokens),
        foldl(number_token, Tokens, 1, _)
    ;   Tokens = []
    ),
    (   fallback_tree(Tree)
    ->  graph_with_comment(graph(Tokens, []), 'fallback = no tree', Graph)
    ;   Graph = graph(Tokens, [])
    ).

%   The numbers of the words stay unbound until all tokens are in their order.

tokens(leaf(Tag, Word), Head, Relation, Id) -->
    [token(Id, Word, '_', Tag, Tag, '_', Head, Relation, '_', '_')].
tokens(phrase(_, _, _, Outward, Child, Right), Head, Relation, Id) -->
    { reverse(Outward, Left) },
    foldl(dependent(Id), Left),
    tokens(Child, Head, Relation, Id),
    foldl(dependent(Id), Right).

dependent(Head, Sister) -->
    { relation(Sister, Relation) },
    tokens(Sister, Head, Relation, _).

relation(leaf(Tag, _), Tag).
relation(phrase(Category, Functions, _, _, _, _), Relation) :-
    findall(Function,
            ( member(Function, Functions),
              \+ split_string(Function, "", "0123456789", [""])
            ),
            Named),
    atomic_list_concat([Category|Named], -, Relation).

number_token(token(Id, _, _, _, _, _, _, _, _, _), Id, Next) :-
    Next is Id + 1.

%!  treebank_model_grammar(+Model, -Grammar) is det.
%
%   Grammar is the PCFG of Model, for every tool that takes a grammar. It has the
%   words of the treebank by relative frequency, and no others. Marks show in its
%   categories, as in `NP^S^base`, and so do the steps of Markov binarization,
%   as in `@NP^S^base:NN<DT`, unless the model remembers all sisters.

treebank_model_grammar(Model, Grammar) :-
    once(model_term(Model, markov(Markov))),
    model_rules(Model, main, Groups),
    (   memberchk(hidden(start)-[[Root]-_], Groups)
    ->  true
    ;   Root = hidden(start)
    ),
    symbol_name(Root, Start),
    ord_list_to_assoc(Groups, Bodies),
    findall(Rule, phrase_rule(Markov, Root, Groups, Bodies, Rule), PhraseRules),
    findall(Rule, word_rule(Model, Rule), WordRules),
    append(PhraseRules, WordRules, Rules),
    new_grammar(Rules, [start(Start), name('<model>'), normalize(true)], Grammar).

phrase_rule(Markov, Root, Groups, Bodies, rule(Name, Items, Probability, nowhere)) :-
    member(Head-Own, Groups),
    (   Head = hidden(part(_, _, _, _))
    ->  Markov \== all
    ;   Head = hidden(_)
    ->  Head == Root
    ;   true
    ),
    symbol_name(Head, Name),
    member(Body-Share, Own),
    foldl(body_items(Markov, Bodies), Body, Share-Items, Probability-[]).

body_items(Markov, Bodies, Symbol, Probability0-Items0, State) :-
    (   Markov == all,
        Symbol = hidden(_)
    ->  get_assoc(Symbol, Bodies, Own),
        member(Body-Share, Own),
        Probability is Probability0 * Share,
        foldl(body_items(Markov, Bodies), Body, Probability-Items0, State)
    ;   symbol_name(Symbol, Name),
        Items0 = [cat(Name)|Items],
        State = Probability0-Items
    ).

word_rule(Model, rule(Name, [word(Word)], Probability, nowhere)) :-
    findall(Number-(Own-Count),
            ( model_term(Model, word(Own, Tags)), member(Number-Count, Tags) ),
            Pairs0),
    keysort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    member(Number-Words, Groups),
    model_symbol(Model, Number, Symbol),
    symbol_name(Symbol, Name),
    total(Words, Total),
    member(Word-Count, Words),
    Probability is Count / float(Total).

symbol_name(marked(Category, Above-Marks), Name) :-
    append([Category|Above], Marks, Parts),
    atomic_list_concat(Parts, ^, Name).
symbol_name(hidden(Symbol), Name) :-
    (   Symbol = part(Phrase, Head, Side, Sisters)
    ->  symbol_name(Phrase, Whole),
        ( Side == left -> Arrow = (<) ; Arrow = (>) ),
        atomic_list_concat(Sisters, +, Latest),
        atomic_list_concat([@, Whole, :, Head, Arrow, Latest], Name)
    ;   Name = '@start'
    ).
