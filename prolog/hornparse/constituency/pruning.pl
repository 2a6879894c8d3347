:- module(hornparse_pruning,
          [ beam_search/5,              % +Model, +Tables, +Readings, +Width, -Search
            neighbour_guesses/5,        % +Model, +Tables, +Readings, -Openings, -Closings
            common_rules/3              % +Model, +Tables, -Common
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../engine/viterbi/viterbi_tables', [kept_rules/3, probability_cost/2, log_cost/2]).
:- use_module('../support/arrays', [filled_array/3]).
:- use_module(estimation, [model_symbol/3, without_ancestors/3, summed/2, total/2]).
:- use_module(model, [model_term/2, model_memo/4]).

/** <module> Guesses that guide the pruned search

The symbols over a span are compared by their own probability times how well
they fit between the tags on either side: P(symbol | tag before) and
P(tag after | symbol), after Caraballo and Charniak (1998).

To the times that a symbol stood beside a tag are added a part of the times that
it did so under other ancestors, and a little of what chance would give.
*/

%!  beam_search(+Model, +Tables, +Readings, +Width:number, -Search) is det.
%
%   Search is a beam for viterbi_chart/4, with Width in natural logarithms. It is
%   wider over short spans, where the guesses decide nearly alone.

beam_search(Model, Tables, Readings, Width, beam(Widths, Openings, Closings)) :-
    length(Readings, Length),
    findall(Cost,
            ( between(1, Length, Words), log_cost(-(Width + 3 / Words), Cost) ),
            Costs),
    compound_name_arguments(Widths, array, Costs),
    neighbour_guesses(Model, Tables, Readings, Openings, Closings).

%!  neighbour_guesses(+Model, +Tables, +Readings, -Openings, -Closings) is det.
%
%   Openings and Closings are the guesses of viterbi_beam.pl for these Readings.

neighbour_guesses(Model, Tables, Readings, Openings, Closings) :-
    model_memo(Model, frequencies, frequencies(Model, Tables), Frequencies),
    maplist(position_guess(Model, Frequencies, before), [edge|Readings], Before),
    append(Readings, [edge], [_|Following]),
    maplist(position_guess(Model, Frequencies, after), Following, After),
    compound_name_arguments(Openings, array, Before),
    compound_name_arguments(Closings, array, After).

%!  common_rules(+Model, +Tables, -Common) is det.
%
%   Common are Tables without the rules that a treebank twenty times the size is
%   expected to use less than once. Smoothing adds many such rules.

common_rules(Model, Tables, Common) :-
    model_memo(Model, common, without_rare_rules(Model, Tables), Common).

without_rare_rules(Model, Tables, Common) :-
    model_memo(Model, frequencies, frequencies(Model, Tables), Frequencies),
    Frequencies = frequencies(_, Counts, _, _, _),
    findall(Bound, ( arg(_, Counts, Count), log_cost(log(0.05 / Count), Bound) ),
            List),
    compound_name_arguments(Bounds, array, List),
    kept_rules(Tables, Bounds, Common).

position_guess(Model, Frequencies, Side, Readings, Guess) :-
    (   Readings == edge
    ->  Neighbours = [edge-0]
    ;   Readings = [reading(Tag, _, _, _)]
    ->  Neighbours = [tag(Tag)-0]
    ;   findall(Likelihood, member(reading(_, Likelihood, _, _), Readings), Likelihoods),
        max_list(Likelihoods, Most),
        findall(tag(Tag)-Cost,
                ( member(reading(Tag, Likelihood, _, _), Readings),
                  Likelihood > Most / 30,
                  probability_cost(Likelihood, Cost)
                ),
                Neighbours)
    ),
    maplist(neighbour_guess(Model, Frequencies, Side), Neighbours, Guess).

neighbour_guess(Model, Frequencies, Side, Neighbour-Cost, Cost-Costs) :-
    (   Neighbour = tag(Tag)
    ->  atomic_list_concat([Side, ' ', Tag], Key)
    ;   Key = Side
    ),
    model_memo(Model, Key, neighbour_costs(Model, Frequencies, Side, Neighbour), Costs).

%   After a span, the guess is divided by P(tag), which turns the P(tag | word)
%   that it is multiplied with into P(word | tag), up to a constant.

neighbour_costs(Model, Frequencies, Side, Neighbour, Costs) :-
    Frequencies = frequencies(Heirs, Counts, Total, Before, After),
    ( Side == before -> Chance = Before ; Chance = After ),
    duplicate_term(Chance, Costs),
    Term =.. [Side, Neighbour, Pairs],
    ( model_term(Model, Term) -> true ; Pairs = [] ),
    total([_-1|Pairs], Occasions),
    inherited(Heirs, Pairs, Together),
    forall(member(Number-Times, Together),
           ( arg(Number, Counts, Count),
             guess_cost(Side, Times * Total / Occasions, Count, Cost),
             nb_setarg(Number, Costs, Cost)
           )).

guess_cost(Side, Scaled, Count, Cost) :-
    Smoothed is Scaled + Count / 200.0 + 0.5 * min(Count, 1),
    (   Side == before
    ->  Log is log(Smoothed)
    ;   Log is log(Smoothed / Count)
    ),
    log_cost(Log, Cost).

inherited(Heirs, Pairs, Counts) :-
    findall(Number-Times,
            ( member(Stored-Count, Pairs),
              get_dict(Stored, Heirs, Shares),
              member(Number-Share, Shares),
              Times is Count * Share
            ),
            Parts),
    summed(Parts, Counts).

%   A model stores how often each symbol stood beside each tag. Smoothing adds
%   symbols that were never seen, so each stored symbol passes a tenth of its counts
%   to its _family_: the symbols that differ from it only in their ancestors.
%
%   Heirs has, for each stored symbol, the pairs Number-Share of the symbols in the
%   tables that get its counts. Counts has how often each of those then occurs, and
%   Total is their sum. Before and After are the guesses for a tag that a symbol
%   never stood beside.

frequencies(Model, Tables, frequencies(Heirs, Counts, Total, Before, After)) :-
    findall(Pair, ( model_term(Model, before(_, Pairs)), member(Pair, Pairs) ), All),
    summed(All, Own),
    total([_-1|Own], Total),
    heirs(Model, Tables, Own, Heirs),
    inherited(Heirs, Own, Sums),
    get_dict(symbols, Tables, Symbols),
    compound_name_arity(Symbols, _, Size),
    filled_array(Size, 0.001, Counts),
    forall(member(Number-Sum, Sums), nb_setarg(Number, Counts, Sum)),
    maplist(chance_costs(Counts), [before, after], [Before, After]).

chance_costs(Counts, Side, Costs) :-
    compound_name_arguments(Counts, Name, List),
    maplist(guess_cost(Side, 0), List, CostList),
    compound_name_arguments(Costs, Name, CostList).

heirs(Model, Tables, Own, Heirs) :-
    findall(Symbol-Count,
            ( member(Stored-Count, Own), model_symbol(Model, Stored, Symbol) ),
            Named),
    summed(Named, Sorted),
    ord_list_to_assoc(Sorted, Counts),
    get_dict(symbols, Tables, Symbols),
    findall(General-((Number-Above)-Count),
            ( arg(Number, Symbols, Symbol),
              family(Symbol, Above, General),
              ( Symbol = hidden(part(Phrase, _, _, _)) -> true ; Phrase = Symbol ),
              get_assoc(Phrase, Counts, Count)
            ),
            Members0),
    keysort(Members0, Members),
    group_pairs_by_key(Members, Groups),
    ord_list_to_assoc(Groups, Families),
    findall(Stored-Shares,
            ( member(Stored-_, Own),
              model_symbol(Model, Stored, Symbol),
              family(Symbol, Above, General),
              get_assoc(General, Families, Family),
              total(Family, Size),
              maplist(heir_share(Above, Size), Family, Shares)
            ),
            Pairs),
    dict_pairs(Heirs, heirs, Pairs).

family(Symbol, Above, General) :-
    (   without_ancestors(Symbol, Above0, General0)
    ->  Above-General = Above0-General0
    ;   Above-General = []-Symbol
    ).

heir_share(Own, Size, (Number-Above)-Count, Number-Share) :-
    (   Above == Own
    ->  Share is 0.9 + 0.1 * Count / Size
    ;   Share is 0.1 * Count / Size
    ).
