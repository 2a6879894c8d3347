:- module(test_learner, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, numlist/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(plunit)).
:- use_module('../../../prolog/hornparse/structures/graph_shape', [heads_property/2]).
:- use_module('../../../prolog/hornparse/dependency/nivre/configuration').
:- use_module('../../../prolog/hornparse/learning/lanes').
:- use_module('../../../prolog/hornparse/learning/lemmatizer').
:- use_module('../../../prolog/hornparse/dependency/nivre/lifting').
:- use_module('../../../prolog/hornparse/learning/perceptron').

tree(Length, Heads) :-
    length(Heads, Length),
    maplist(between(0, Length), Heads),
    heads_property(Heads, tree).

finished(0, _, []) :-
    !.
finished(Steps, Before, [Move|Moves]) :-
    allowed_moves(Before, Allowed),
    member(Move, Allowed),
    moved(Move, Before, After),
    Left is Steps - 1,
    finished(Left, After, Moves).

sequence(Length, Moves) :-
    findall(entry(a, a, a, 'X', '_', '_', '_'), between(1, Length, _), Entries),
    numlist(1, Length, Words),
    initial_configuration(sentence(Entries, Words, Words, nobody), Start),
    Steps is 2 * Length,
    finished(Steps, Start, Moves).

projective_trees(Length, Trees) :-
    findall(Heads, ( tree(Length, Heads), heads_property(Heads, projective) ), Trees).

named(Heads, Pairs) :-
    findall(Head-Name, ( nth1(Word, Heads, Head), atom_concat(r, Word, Name) ), Pairs).

pack_lanes(Values, Packed) :-
    aggregate_all(sum(Value << (16 * (Class - 1))), nth1(Class, Values, Value), Packed).

learn(Choice, Perceptron, Context-Class, Left) :-
    classify(learn(Left), Perceptron, Context, Choice, Class, _).

verb(Form-Lemma, entry(Form, Folded, Lemma, 'VERB', '_', '_', '_')) :-
    downcase_atom(Form, Folded).

:- begin_tests(learner).

test(moves_build_just_the_projective_trees, [forall(between(1, 5, Length)), Built == Trees]) :-
    setof(Heads, Moves^( sequence(Length, Moves), moves_heads(Moves, Heads) ), Built),
    projective_trees(Length, Trees).

test(oracle_moves_are_allowed_and_rebuild,
     [forall(( projective_trees(5, All), member(Heads, All) )), Built == Heads]) :-
    oracle_moves(Heads, Moves),
    once(sequence(5, Moves)),
    moves_heads(Moves, Built).

test(lifted_trees_are_projective_and_lower_to_trees) :-
    forall(( tree(5, Heads), named(Heads, Pairs) ),
           ( lift_arcs(Pairs, Lifted),
             pairs_keys(Lifted, Flat),
             heads_property(Flat, projective),
             lower_arcs(Lifted, Lowered),
             pairs_keys(Lowered, Back),
             heads_property(Back, tree)
           )).

test(a_hearing_is_scheduled_on_the_issue, Lifted-Lowered == Expected-Pairs) :-
    Pairs = [2-det, 4-nsubj, 4-aux, 0-root, 7-case, 7-det, 2-nmod],
    Expected = [2-det, 4-nsubj, 4-aux, 0-root, 7-case, 7-det, 4-lifted(nmod, nsubj)],
    lift_arcs(Pairs, Lifted),
    lower_arcs(Lifted, Lowered).

test(two_arcs_cannot_lower_into_each_other, Pairs == [2-a, 3-b, 0-root]) :-
    lower_arcs([3-lifted(a, b), 3-lifted(b, a), 0-root], Pairs).

test(lanes_come_back, Values == [1-(-3), 3-32767, 4-(-32768), 6-1]) :-
    pack_lanes([-3, 0, 32767, -32768, 0, 1], Packed),
    lane_values(Packed, 16, Values).

test(best_class, [forall(member(Classes-Best, [[1, 2, 3, 4, 5, 6]-5, [1, 3]-3, [2, 4]-2, [1]-1])),
                  Class == Best]) :-
    pack_lanes([-9, 7, -1, 7, 16000, -16000], Packed),
    choice(Classes, Choice),
    best_class(Choice, Packed, Class).

test(sparse_rows_within_sparse_rows, Wrong == []) :-
    Scheme = scheme([], [], [a-open, b-open, c-open]),
    findall(context(A, B, C)-Class,
            ( maplist(between(1, 4), [A, B, C]), Class is (A * B + C) mod 3 + 1 ),
            Examples),
    choice([1, 2, 3], Choice),
    train_perceptron(plan(sum, Scheme, [[a, b, c]], 3, sums), Examples, learn(Choice), 1, Terms),
    load_perceptron(Scheme, sum, 3, Terms, Perceptron),
    findall(Context,
            ( member(Context-Class, Examples),
              \+ classify(predict, Perceptron, Context, Choice, Class, _)
            ),
            Wrong).

test(lemmas, [forall(member(Form-Expected, [talked-talk, 'Jumped'-jump, tried-try, went-go])),
              Lemma == Expected]) :-
    maplist(verb, [walked-walk, asked-ask, 'Played'-play, cried-cry, went-go], Entries),
    train_lemmatizer(Entries, Terms),
    load_lemmatizer(Terms, Lemmatizer),
    verb(Form-'_', Entry),
    entry_lemma(Lemmatizer, Entry, Lemma).

:- end_tests(learner).
