:- module(hornparse_attachments,
          [ attachment_names/3,         % +Words, +Symbols, -Names
            symbol_role/3,              % +Numbers, +Symbol, -Role
            named_words/4,              % +Numbers, +Words, +View, -Sentence
            count_attachments/4,        % +Tally, +Numbers, +Sentence, +Annotated
            leaf_head/4,                % +Role, +Position, +Probability, -Head
            head_side/5,                % +Counts, +Parent, +Left, +Right, -Side
            attach/7                    % +Counts, +Sentence, +Parent, +Core, +Sister, -Head, -Log
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- autoload(library(lists), [member/2, reverse/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module(hashed_counts, [hashed_mix/2, mix/5]).
:- use_module(landmarks, [kinds_between/4, length_class/2, view_word/3]).

/** <module> How likely each step is by which a phrase grows around its head

This is the head-driven model of lexicalized.pl, cut into the steps of a binarized
tree so that it can score a whole forest. In a step, a _core_ that holds the head
takes one sister, or none. Beside that model's choices stand five _second opinions_.
Each predicts one thing from one cue, and counts by how much the cue changes its
probability. Many small tables suffer less from a small treebank than one large one.

Everything is a number: words and categories by attachment_names/3, and `left` and
`right` as 1 and 2. The terms are

  - role(Stage, Category, Above): what a symbol is. Stage is `whole` for a phrase or
    tag, part(Side) or `start`. Above is the parent's category, if it is marked.
  - head(Position, Tag, Probability, Child, Side, Previous): what later steps need to
    know of a subtree. Probability is the PCFG's P(word | tag). Child is the head
    child, and Previous the last sister, taken on Side. They are 0 once it is whole.
  - piece(Role, From, To, Head): a core or a sister
*/

goal_expansion(Goal, Expanded) :-
    hashed_mix(Goal, Expanded).

%!  attachment_names(+Words:list(atom), +Symbols:list, -Names:list(atom)) is det.
%
%   Names has all that needs a number: Words in lower case, their stems, and the
%   categories of the annotated Symbols.

attachment_names(Words, Symbols, Names) :-
    findall(Name,
            (   member(Word, Words),
                spellings(Word, Folded, Stem),
                member(Name, [Folded, Stem])
            ;   member(marked(Category, Marks), Symbols),
                ( Name = Category ; fine_category(marked(Category, Marks), Name) )
            ),
            All),
    sort(All, Names).

%   The first four letters stand in for a lemma.

spellings(Word, Folded, Stem) :-
    folded(Word, Folded),
    ( sub_atom(Folded, 0, 4, _, Start) -> Stem = Start ; Stem = Folded ).

fine_category(marked(Category, _-Marks), Fine) :-
    (   member(Mark, [base, subjectless]),
        memberchk(Mark, Marks)
    ->  atomic_list_concat([Mark, Category], ' ', Fine)
    ;   Fine = Category
    ).

name_number(Numbers, Name, Number) :-
    ( get_dict(Name, Numbers, Known) -> Number = Known ; Number = 0 ).

%!  symbol_role(+Numbers:dict, +Symbol, -Role) is det.
%
%   Role is that of a Symbol of annotation.pl. Numbers numbers the names from 1.

symbol_role(Numbers, Symbol, role(Stage, Category, Above)) :-
    (   Symbol = hidden(part(Phrase, _, Side, _))
    ->  ( Side == left -> Stage = part(1) ; Stage = part(2) )
    ;   Symbol = marked(_, _)
    ->  Stage-Phrase = whole-Symbol
    ;   Stage-Phrase = start-marked('', []-[])
    ),
    fine_category(Phrase, Fine),
    ( Phrase = marked(_, [Parent|_]-_) -> true ; Parent = '' ),
    maplist(name_number(Numbers), [Fine, Parent], [Category, Above]).

%!  named_words(+Numbers:dict, +Words:list(atom), +View, -Sentence) is det.
%
%   Sentence has Form-Stem for each of Words, and their View of landmarks.pl.

named_words(Numbers, Words, View, sentence(Array, View)) :-
    maplist(named_word(Numbers), Words, List),
    compound_name_arguments(Array, words, List).

named_word(Numbers, Word, Form-Stem) :-
    spellings(Word, Folded, Start),
    name_number(Numbers, Folded, Form),
    name_number(Numbers, Start, Stem).

%!  leaf_head(+Role, +Position:integer, +Probability:float, -Head) is det.
%
%   Head describes the word at Position, under the tag that has Role.

leaf_head(role(_, Tag, _), Position, Probability, head(Position, Tag, Probability, 0, 0, 0)).

                 /*******************************
                 *           ONE STEP           *
                 *******************************/

%!  head_side(+Counts, +Parent, +Left, +Right, -Side:integer) is det.
%
%   Side is where the sister stands in a rule with these roles. Only a phrase of
%   just two children leaves that open; it goes as it mostly did in training.

head_side(Counts, role(Stage, Phrase, _), role(LeftStage, Left, _), role(RightStage, Right, _),
          Side) :-
    (   Stage = part(Own)
    ->  Side = Own
    ;   LeftStage \== whole
    ->  Side = 2
    ;   RightStage \== whole
    ->  Side = 1
    ;   side_probability(Counts, Phrase, Left, Right, 1, Probability),
        Probability > 0.5
    ->  Side = 1
    ;   Side = 2
    ).

side_probability(Counts, Phrase, Left, Right, Side, Probability) :-
    mix(Counts, [1, Phrase, Left, Right], Side, 0.5, Probability).

%!  attach(+Counts, +Sentence, +Parent, +Core, +Sister, -Head, -Log:float) is det.
%
%   The piece Core becomes a Parent by taking Sister, which is Side-Piece or `none`.
%   Head describes the result. Log is the weighted sum of the logarithms of all
%   choices in this step.

attach(Counts, sentence(Words, _), role(start, _, _), piece(_, _, _, Head), _, Head, Log) :-
    !,
    Head = head(Position, Tag, Lexical, _, _, _),
    arg(Position, Words, Word-_),
    mix(Counts, [2], Tag, 1.0e-4, P),
    mix(Counts, [3, Tag], Word, Lexical, Q),
    Log is 0.46 * log(P * Q).
attach(Counts, Sentence, role(Stage, Phrase, Above), Core, Sister, Head, Log) :-
    Core = piece(role(CoreStage, Category, _), From0, To0,
                 head(Position, Tag, Lexical, Child0, Side0, Previous0)),
    Sentence = sentence(Words, _),
    arg(Position, Words, Word-Stem),
    (   CoreStage == whole
    ->  Child = Category,
        Side1 = 2,
        Previous1 = 0,
        head_child(Counts, Phrase, Above, Tag, Word, Child, Begun)
    ;   Child = Child0,
        Side1 = Side0,
        Previous1 = Previous0,
        Begun = 0
    ),
    Growing = growing(Counts, Sentence, Phrase, Child, Position, Tag, Word, Stem),
    (   Sister = Side-Piece
    ->  (   Side == Side1
        ->  Previous2 = Previous1,
            Turned = 0
        ;   Previous2 = 0,
            next_sister(Growing, Side1, Previous1, From0, To0, 0, 0, Turned)
        ),
        Piece = piece(role(_, Previous, _), OwnFrom, OwnTo, head(_, OwnTag, _, _, _, _)),
        next_sister(Growing, Side, Previous2, From0, To0, Previous, OwnTag, Chosen),
        sister_word(Growing, Side, Previous2, Piece, Worded),
        Taken is Turned + Chosen + Worded,
        From is min(From0, OwnFrom),
        To is max(To0, OwnTo)
    ;   Side = Side1,
        Previous = Previous1,
        From = From0,
        To = To0,
        Taken = 0
    ),
    (   Stage == whole
    ->  next_sister(Growing, Side, Previous, From, To, 0, 0, Stopped),
        ( Side == 2 -> next_sister(Growing, 1, 0, From, To, 0, 0, Also) ; Also = 0 ),
        Log is Begun + Taken + Stopped + Also,
        Head = head(Position, Tag, Lexical, 0, 0, 0)
    ;   Log is Begun + Taken,
        Head = head(Position, Tag, Lexical, Child, Side, Previous)
    ).

head_child(Counts, Phrase, Above, Tag, Word, Child, Log) :-
    mix(Counts, [4, Phrase], Child, 1.0e-4, P1),
    mix(Counts, [5, Phrase, Tag], Child, P1, P2),
    mix(Counts, [6, Phrase, Tag, Above], Child, P2, P3),
    mix(Counts, [7, Phrase, Tag, Above, Word], Child, P3, P),
    Log is 0.46 * log(P).

%   The next sister on Side has Category and OwnTag. With both 0 there is none.
%   The second opinions go by the head's stem, and by what lies between.

next_sister(growing(Counts, sentence(_, View), Phrase, Child, Position, Tag, Word, Stem),
            Side, Previous, From, To, Category, OwnTag, Log) :-
    Both is Category * 100_003 + OwnTag,
    mix(Counts, [8, Phrase, Side], Both, 1.0e-4, P1),
    mix(Counts, [9, Phrase, Side, Previous, Child], Both, P1, P2),
    mix(Counts, [10, Phrase, Side, Previous, Child, Tag], Both, P2, P3),
    mix(Counts, [11, Phrase, Side, Previous, Child, Tag, Word], Both, P3, P),
    ( Side == 2 -> Start = Position, End = To ; Start = From, End is Position - 1 ),
    Length is End - Start,
    length_class(Length, Class),
    kinds_between(View, Start, End, Kinds),
    mix(Counts, [12, Phrase, Side], Category, 1.0e-4, Q1),
    mix(Counts, [13, Phrase, Side, Previous], Category, Q1, Q),
    mix(Counts, [14, Phrase, Side, Previous, Stem], Category, Q, ByStem),
    mix(Counts, [15, Phrase, Side, Previous, Class >> 1, Kinds /\ 3], Category, Q, ByReach),
    Log is 0.46 * log(P) + 0.44 * log(ByStem / Q) + 0.32 * log(ByReach / Q).

%   The head word of the sister. The second opinions go by the head's stem and by
%   the word next to the sister, and ask how far from its head this word tends to be.

sister_word(growing(Counts, sentence(Words, View), Phrase, Child, Position, Tag, Word, Stem),
            Side, Previous,
            piece(role(_, Category, _), From, To, head(Own, OwnTag, Lexical, _, _, _)), Log) :-
    arg(Own, Words, Dependent-_),
    mix(Counts, [16, OwnTag, Category, Phrase], Dependent, Lexical, P1),
    mix(Counts, [17, OwnTag, Category, Phrase, Side, Child, Tag], Dependent, P1, P2),
    mix(Counts, [18, OwnTag, Category, Phrase, Side, Child, Tag, Word], Dependent, P2, P),
    mix(Counts, [19, OwnTag, Side, Stem], Dependent, P1, ByStem),
    ( Side == 2 -> Beside = From ; Beside is To + 1 ),
    view_word(View, Beside, word(_, _, _, Marker)),
    mix(Counts, [20, OwnTag], Dependent, Lexical, Q1),
    mix(Counts, [21, OwnTag, Side, Phrase, Previous], Dependent, Q1, Q2),
    mix(Counts, [22, OwnTag, Side, Phrase, Previous, Marker], Dependent, Q2, ByNeighbour),
    Distance is abs(Own - Position),
    length_class(Distance, Class),
    Far is Class >> 1,
    mix(Counts, [23, Phrase, Category, Side], Far, 1.0e-3, R),
    mix(Counts, [24, Phrase, Category, Side, Dependent], Far, R, ByWord),
    Log is 0.33 * log(P) + 0.58 * log(ByStem / P1) + 0.54 * log(ByNeighbour / Q1)
           + 0.68 * log(ByWord / R).

                 /*******************************
                 *           TRAINING           *
                 *******************************/

%!  count_attachments(+Tally, +Numbers:dict, +Sentence, +Annotated) is det.
%
%   Add the steps of Annotated to a Tally of hashed_counts.pl. It is a pair of a tree
%   of annotation.pl and the headed tree that this was made of.

count_attachments(Tally, Numbers, Sentence, Annotated-Headed) :-
    phrase(sides(Headed), Sides),
    counted(Annotated, Tally-Numbers-Sentence, 0, _, Sides, []).

%   The side of each sister, in the order in which counted//4 finishes the steps:
%   each after all that is below it, from left to right.

sides(leaf(_, _)) -->
    [].
sides(phrase(_, _, _, Outward, Child, Right)) -->
    { reverse(Outward, Left) },
    foldl(sides, Left),
    sides(Child),
    foldl(right_side, Right),
    foldl(left_side, Left).

right_side(Sister) -->
    sides(Sister),
    [2].

left_side(_) -->
    [1].

counted(tree(Symbol, Children), Setting, From, piece(Role, From, To, Head)) -->
    { Setting = Tally-Numbers-Sentence,
      symbol_role(Numbers, Symbol, Role)
    },
    (   { Children = [Word], atom(Word) }
    ->  { To is From + 1,
          leaf_head(Role, To, 1.0, Head)
        }
    ;   { Children = [Only] }
    ->  counted(Only, Setting, From, Core),
        { Core = piece(_, _, To, _),
          attach(Tally, Sentence, Role, Core, none, Head, _)
        }
    ;   { Children = [First, Second],
          Left = piece(role(_, LeftCategory, _), _, Middle, _),
          Right = piece(role(_, RightCategory, _), _, To, _),
          Role = role(Stage, Phrase, _)
        },
        counted(First, Setting, From, Left),
        counted(Second, Setting, Middle, Right),
        [Side],
        { (   Stage == whole,
              First = tree(marked(_, _), _),
              Second = tree(marked(_, _), _)
          ->  side_probability(Tally, Phrase, LeftCategory, RightCategory, Side, _)
          ;   true
          ),
          ( Side == 2 -> Core-Sister = Left-Right ; Core-Sister = Right-Left ),
          attach(Tally, Sentence, Role, Core, Side-Sister, Head, _)
        }
    ).
