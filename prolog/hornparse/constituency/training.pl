:- module(hornparse_treebank_training,
          [ train_pcfg_model/3,         % +Treebank, -Model, +Options
            train_lexicalized_model/3   % +Treebank, -Model, +Options
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../support/errors', [raise/2, raise/3, warn/2]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../support/progress', [progress/3]).
:- use_module('../formats/treebanks/treebank', [placed_trees/3, treebank_place/2]).
:- autoload(annotation, [split/1, annotated_tree/3]).
:- autoload('../support/term_counts', [add_count/3, grouped_counts/4]).
:- autoload(ensemble_training, [ensemble_terms/3]).
:- autoload(head_learning, [learned_head_rules/2]).
:- autoload(heads,
            [ option_head_rules/2, head_table/2, headed_tree/3, phrase_shapes/2,
              unfit_head_rules/4
            ]).
:- autoload(lexicalized, [count_choices/2, choice_terms/2]).
:- use_module(model, [new_model/3]).
:- use_module('../structures/treebank_trees', [without_traces/2, tagged_words/2]).

/** <module> Training, which is mostly counting

A model keeps counts, and they become probabilities when it first parses.
model_format.pl lists the terms that are made here.
*/

%!  train_pcfg_model(+Treebank, -Model, +Options) is det.
%
%   Model is a PCFG estimated by relative frequency. Treebank is a source for
%   read_trees/2, or a list of trees. Options:
%
%     - parents(Count): mark a phrase with this many ancestors; 1 by default
%     - markov(Count): remember this many sisters, or `all`; 1 by default
%     - splits(Names): further splits; see annotation.pl. All by default.
%     - smoothing(Boolean): whether a phrase borrows rules from other parents, a
%       rare word may have a new tag, and coarser grammars try where this one
%       fails; true by default
%     - plain(true): the defaults are 0, `all`, none and false, which gives the
%       treebank's own rules
%     - head_rules(Source): a file of head rules. The default is those for the Penn
%       Treebank or, with a warning, rules learned from trees that those do not fit.
%     - conventions(Names) and skip_bad(Boolean): as for read_trees/3

train_pcfg_model(Treebank, Model, Options) :-
    train(pcfg, Treebank, Model, Options).

%!  train_lexicalized_model(+Treebank, -Model, +Options) is det.
%
%   Model is the PCFG of train_pcfg_model/3, with its Options, and models that choose
%   among the PCFG's best trees. With ensemble(false) that is one head-driven model,
%   as in lexicalized.pl, and with ensemble(true) the several of ensemble.pl, which
%   are more accurate and take much longer to train. The default is true from 500
%   trees, unless plain(true) is given.

train_lexicalized_model(Treebank, Model, Options) :-
    train(lexicalized, Treebank, Model, Options).

train(Kind, Treebank, Model, Options) :-
    Common = [plain, parents, markov, splits, smoothing, head_rules, conventions, skip_bad],
    ( Kind == pcfg -> Names = Common ; Names = [ensemble|Common] ),
    known_options(Options, Names),
    settings(Options, Settings),
    option_head_rules(Options, Given),
    placed_trees(Treebank, [tagged(true)|Options], Placed),
    convlist(training_tree, Placed, Trees),
    length(Trees, Total),
    treebank_place(Treebank, Place),
    (   Total =:= 0
    ->  raise(input, no_trees, Place)
    ;   true
    ),
    fitting_head_rules(Options, Trees, Place, Given, HeadRules),
    head_table(HeadRules, Heads),
    schemes(Settings, Schemes),
    (   Kind == lexicalized,
        is_ensemble(Options, Total)
    ->  counted_terms(pcfg, Heads, Schemes, Trees, Counted),
        memberchk(main-Scheme, Schemes),
        maplist(headed_tree(Heads), Trees, Headed),
        ensemble_terms(Scheme, Headed, Learned),
        Further = [ensemble(true)|Learned]
    ;   counted_terms(Kind, Heads, Schemes, Trees, Counted),
        Further = []
    ),
    append([[trees(Total)|Settings], HeadRules, Counted, Further], Terms),
    new_model(Kind, Terms, Model).

is_ensemble(Options, Trees) :-
    (   memberchk(ensemble(Wanted), Options)
    ->  check(memberchk(Wanted, [true, false]), ensemble, Wanted, 'true or false'),
        Wanted == true
    ;   Trees >= 500,
        \+ memberchk(plain(true), Options)
    ).

%   A tally(Counts, Numbers, Last) has two tries, one of counts and one that numbers
%   the symbols, and the last number that was given.

counted_terms(Kind, Heads, Schemes, Trees, Terms) :-
    length(Trees, Total),
    maplist(trie_new, [Counts, Numbers]),
    Tally = tally(Counts, Numbers, 0),
    foldl(count_tree(Kind, Heads, Schemes, Tally, Total), Trees, 1, _),
    grammar_terms(Tally, GrammarTerms),
    choice_terms(Counts, ChoiceTerms),
    maplist(trie_destroy, [Counts, Numbers]),
    append([GrammarTerms, ChoiceTerms], Terms).

training_tree(_-Tree, Overt) :-
    without_traces(Tree, Overt).

fitting_head_rules(Options, Trees, Place, Given, Rules) :-
    (   \+ memberchk(head_rules(_), Options),
        head_table(Given, Table),
        phrase_shapes(Trees, Shapes),
        unfit_head_rules(Table, Shapes, learned, Problem)
    ->  warn(Problem, Place),
        learned_head_rules(Shapes, Rules)
    ;   Rules = Given
    ).

settings(Options, [parents(Parents), markov(Markov), splits(Splits),
                   smoothing(Smoothing)]) :-
    findall(Name, split(Name), Known),
    (   memberchk(plain(true), Options)
    ->  Defaults = defaults(0, all, [], false)
    ;   Defaults = defaults(1, 1, Known, true)
    ),
    Defaults = defaults(Parents0, Markov0, Splits0, Smoothing0),
    option(parents(Parents), Options, Parents0),
    option(markov(Markov), Options, Markov0),
    option(splits(Given), Options, Splits0),
    option(smoothing(Smoothing), Options, Smoothing0),
    check(count(Parents), parents, Parents, 'a whole number from 0'),
    check(( Markov == all ; count(Markov) ), markov, Markov,
          'a whole number from 0, or all'),
    check(( Smoothing == true ; Smoothing == false ), smoothing, Smoothing,
          'true or false'),
    check(( is_list(Given), ground(Given) ), splits, Given, 'a list of names'),
    forall(( member(Name, Given), \+ split(Name) ),
           raise(usage, unknown(split, Name, Known))),
    findall(Name, ( split(Name), memberchk(Name, Given) ), Splits).

:- meta_predicate check(0, +, +, +).

check(Test, Name, Value, Wanted) :-
    (   call(Test)
    ->  true
    ;   raise(usage, bad_value(Name, Value, Wanted))
    ).

count(Count) :-
    integer(Count),
    Count >= 0.

schemes([parents(Parents), markov(Markov), splits(Splits), smoothing(Smoothing)],
        [main-scheme(Parents, Markov, Splits)|Coarser]) :-
    (   Smoothing == true
    ->  Coarser = [coarse-scheme(0, 1, []), coarsest-scheme(0, loose, [])]
    ;   Coarser = []
    ).

count_tree(Kind, Heads, Schemes, Tally, Total, Tree, Done, Next) :-
    \+ \+ ( headed_tree(Heads, Tree, Headed),
            tagged_words(Tree, Tokens),
            forall(member(Level-Scheme, Schemes),
                   ( annotated_tree(Scheme, Headed, Annotated),
                     count_node(Level, Tally, Annotated, _, edge-Tokens, _)
                   )),
            (   Kind == lexicalized
            ->  Tally = tally(Counts, _, _),
                count_choices(Counts, Headed)
            ;   true
            )
          ),
    (   ( Done mod 200 =:= 0 ; Done =:= Total )
    ->  progress(trees, Done, Total)
    ;   true
    ),
    Next is Done + 1.

%   A position is a pair of what stands before it, `edge` or tag(Tag), and the
%   tokens after it.

count_node(Level, Tally, tree(Symbol, Children), Number, From, To) :-
    Tally = tally(Counts, _, _),
    symbol_number(Tally, Symbol, Number),
    (   Children = [Word],
        atom(Word)
    ->  From = _-[_/Tag|Tokens],
        To = tag(Tag)-Tokens,
        (   Level == main
        ->  add_count(Counts, word(Word, Number), 1)
        ;   true
        )
    ;   count_children(Children, Level, Tally, Body, From, To),
        add_count(Counts, production(Level, Number, Body), 1)
    ),
    (   Level == main
    ->  From = Before-_,
        ( To = _-[_/Following|_] -> After = tag(Following) ; After = edge ),
        add_count(Counts, before(Before, Number), 1),
        add_count(Counts, after(After, Number), 1)
    ;   true
    ).

count_children([], _, _, [], At, At).
count_children([Child|Children], Level, Tally, [Number|Numbers], From, To) :-
    count_node(Level, Tally, Child, Number, From, Middle),
    count_children(Children, Level, Tally, Numbers, Middle, To).

symbol_number(Tally, Symbol, Number) :-
    Tally = tally(_, Numbers, Last),
    (   trie_lookup(Numbers, Symbol, Known)
    ->  Number = Known
    ;   Number is Last + 1,
        nb_setarg(3, Tally, Number),
        trie_insert(Numbers, Symbol, Number)
    ).

grammar_terms(tally(Counts, Numbers, _), Terms) :-
    findall(symbol(Number, Symbol), trie_gen(Numbers, Symbol, Number), Symbols0),
    sort(Symbols0, Symbols),
    findall(Term, count_term(Counts, Term), Others),
    append([Symbols, Others], Terms).

count_term(Counts, productions(Level, Head, Bodies)) :-
    grouped_counts(Counts, production(L, H, Body), (L-H)-Body, Groups),
    member((Level-Head)-Bodies, Groups).
count_term(Counts, Term) :-
    member(Name, [word, before, after]),
    Key =.. [Name, Group, Number],
    grouped_counts(Counts, Key, Group-Number, Groups),
    member(First-Members, Groups),
    Term =.. [Name, First, Members].
