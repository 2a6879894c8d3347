:- module(hornparse_transition_beam,
          [ best_heads/4,               % +Perceptron, +Beam, +Sentence, -Heads
            learn_moves/4               % +Beam, +Perceptron, +Example, +Left
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2]).
:- use_module(configuration, [allowed_moves/2, configuration_context/2,
                              initial_configuration/2, moved/3, moves_heads/2]).
:- use_module('../../learning/perceptron', [reward/5, scores/3]).

/** <module> Beam search over transitions, and learning from its mistakes

The score of a sequence of moves is the sum of their scores. After each move the
search keeps the best few sequences. `beam(Width, Spread)` keeps at most Width,
and none that trails the best by more than Spread; where the choice is easy, one
is left. With a Width of 1 the search is greedy.

    hypothesis(Score, Configuration, Past)

Past is a list of Move-Context, the latest first, with what the perceptron saw when it
scored the move. Training needs that to correct the weights afterwards.
*/

%!  best_heads(+Perceptron, +Beam, +Sentence, -Heads:list(integer)) is det.
%
%   Heads is the best tree that the search finds, in time linear in its length.

best_heads(Perceptron, Beam, Sentence, Heads) :-
    initial_configuration(Sentence, Start),
    Sentence = sentence(Entries, _, _, _),
    length(Entries, Length),
    Steps is 2 * Length,
    search(Steps, [hypothesis(0, Start, [])], Perceptron, Beam, Past),
    past_moves(Past, [], Moves),
    moves_heads(Moves, Heads).

search(Steps, Hypotheses0, Perceptron, Beam, Past) :-
    (   Steps =:= 0
    ->  Hypotheses0 = [hypothesis(_, _, Past)|_]
    ;   (   Hypotheses0 = [hypothesis(Score, Before, Past0)],
            allowed_moves(Before, [Move])
        ->  moved(Move, Before, After),                 % nothing to compare
            Hypotheses = [hypothesis(Score, After, [Move-forced|Past0])]
        ;   candidates(Hypotheses0, Perceptron, Candidates),
            survivors(Candidates, Beam, Hypotheses)
        ),
        Steps1 is Steps - 1,
        search(Steps1, Hypotheses, Perceptron, Beam, Past)
    ).

past_moves([], Moves, Moves).
past_moves([Move-_|Past], Moves0, Moves) :-
    past_moves(Past, [Move|Moves0], Moves).

%   A candidate is a move that has been scored but not yet made.

candidates([], _, []).
candidates([hypothesis(Score, Configuration, Past)|Hypotheses], Perceptron, Candidates) :-
    configuration_context(Configuration, Context),
    scores(Perceptron, Context, Packed),
    allowed_moves(Configuration, Moves),
    Positive is Packed + 0x800080008000,
    moves(Moves, Positive, Score, from(Configuration, Context, Past), Candidates, Rest),
    candidates(Hypotheses, Perceptron, Rest).

%   The scores of the four moves are the lanes of one integer; see learning/lanes.pl. A
%   negative lane borrows from the one above it, so 2^15 has been added to each of the
%   lower three. The top lane has the sign of the whole, and is read by a shift alone.

moves([], _, _, _, Rest, Rest).
moves([Move|Moves], Positive, Score0, From, [candidate(Score, Move, From)|Candidates], Rest) :-
    (   Move == 4
    ->  Score is Score0 + Positive >> 48
    ;   Score is Score0 + ((Positive >> (16 * Move - 16)) /\ 0xFFFF) - 0x8000
    ),
    moves(Moves, Positive, Score0, From, Candidates, Rest).

survivors(Candidates, beam(Width, Spread), Hypotheses) :-
    sort(1, @>=, Candidates, Ranked),
    Ranked = [candidate(Best, _, _)|_],
    Least is Best - Spread,
    made(Ranked, Width, Least, Hypotheses).

made(Candidates, Room, Least, Hypotheses) :-
    (   Candidates = [candidate(Score, Move, from(Before, Context, Past))|Others],
        Room > 0,
        Score >= Least
    ->  moved(Move, Before, After),
        Hypotheses = [hypothesis(Score, After, [Move-Context|Past])|Hypotheses1],
        Room1 is Room - 1,
        made(Others, Room1, Least, Hypotheses1)
    ;   Hypotheses = []
    ).

%!  learn_moves(+Beam, +Perceptron, +Example, +Left:integer) is det.
%
%   Example is Sentence-GoldMoves. Whenever the gold sequence drops out of the
%   beam, or does not win in the end, its moves are rewarded and those of the
%   best sequence punished, back to where they parted. The search then goes on
%   from the gold sequence, so that all of a long sentence is learnt from.

learn_moves(Beam, Perceptron, Sentence-Moves, Left) :-
    findall(Changes,                    % frees all else that the search built
            ( initial_configuration(Sentence, Start),
              Gold = hypothesis(0, Start, []),
              follow(Moves, Gold, [], Perceptron, Beam, Changes)
            ),
            [Found]),
    maplist(apply_change(Perceptron, Left), Found).

apply_change(Perceptron, Left, change(Context, Move, Amount)) :-
    reward(Perceptron, Context, Move, Amount, Left).

%   Go along the gold moves, with the hypothesis Gold that has made them and its Rivals in
%   the beam. Changes has change(Context, Move, Amount) for each weight to correct.

follow([], hypothesis(Score, _, Past), Rivals, _, _, Changes) :-
    (   Rivals = [hypothesis(Better, _, Wrong)|_],
        Better >= Score
    ->  corrections(Past, Wrong, Changes, [])
    ;   Changes = []
    ).
follow([Move|Moves], Gold0, Rivals0, Perceptron, Beam, Changes) :-
    candidates([Gold0], Perceptron, Own),
    candidates(Rivals0, Perceptron, Others),
    strays(Own, Move, Right, Others, Candidates),
    Right = candidate(Score, _, _),
    made([Right], 1, Score, [Gold]),
    survivors([Right|Candidates], Beam, Hypotheses),
    Gold = hypothesis(_, _, Past),
    (   without(Hypotheses, Past, Rivals)
    ->  Changes = Changes1
    ;   Hypotheses = [hypothesis(_, _, Wrong)|_],
        corrections(Past, Wrong, Changes, Changes1),
        Rivals = []
    ),
    follow(Moves, Gold, Rivals, Perceptron, Beam, Changes1).

%   A move that leaves the gold sequence gets a head start, so the gold one
%   learns to win by a margin.

strays([], _, _, Candidates, Candidates).
strays([Candidate|Own], Gold, Right, Others, Candidates) :-
    Candidate = candidate(Score, Move, From),
    (   Move == Gold
    ->  Right = Candidate,
        Candidates = Candidates1
    ;   Ahead is Score + 40,
        Candidates = [candidate(Ahead, Move, From)|Candidates1]
    ),
    strays(Own, Gold, Right, Others, Candidates1).

%   Rivals are the hypotheses but the gold one. Fails if that has dropped out.

without([Hypothesis|Hypotheses], Gold, Rivals) :-
    Hypothesis = hypothesis(_, _, [Move-Context|_]),
    (   Gold = [Move-Same|_],
        same_term(Context, Same)
    ->  Rivals = Hypotheses
    ;   Rivals = [Hypothesis|Rivals1],
        without(Hypotheses, Gold, Rivals1)
    ).

%   Back to where the two pasts parted, which is where they share a context.

corrections([Move-Context|Past], [Mistake-Seen|Wrong],
            [change(Context, Move, 1), change(Seen, Mistake, -1)|Changes], Rest) :-
    (   same_term(Context, Seen)
    ->  Changes = Rest
    ;   corrections(Past, Wrong, Changes, Rest)
    ).
