:- module(hornparse_gold_text,
          [ gold_sentences/2            % +Graphs, -Sentences
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module('../../text/paragraphs', [clean_text/2]).
:- use_module('../../text/tokenizer', [unspaced_script/1]).
:- use_module('../../structures/dependency_graph', [graph_written/2]).
:- use_module(contractions, [token_segments/3]).

/** <module> The text of a treebank as it was written, with the right cuts

A treebank lists words, and the segmenter must learn from text. This module puts
the text together again, and notes where each segment lies in it. For _It's hot._:

    gold('It\'s hot.',
         [ segment(0, 2, inner, [same], 'PRON'), segment(2, 4, last, [same], 'AUX'),
           segment(5, 8, alone, [same], 'ADJ'), segment(8, 9, alone, [same], 'PUNCT')
         ],
         paragraph, spaced)

A segment has its two offsets, its place in its token, its spelling (see
contractions.pl), and the tag of its first word. The last two arguments say whether
the sentence opens a `paragraph` or `continues` one, and whether what follows it is
`spaced` or `tight`.
*/

%!  gold_sentences(+Graphs:list, -Sentences:list) is det.
%
%   Sentences has a term gold/4 for each graph that has text. If the treebank does
%   not record spaces, there is taken to be one between all tokens, except before
%   closing punctuation and in scripts that have none.

gold_sentences(Graphs, Sentences) :-
    maplist(written_tokens, Graphs, Written),
    (   member(_-Tokens, Written),
        memberchk(written(_, _, tight), Tokens)
    ->  Spacing = recorded
    ;   Spacing = guessed
    ),
    convlist(gold_sentence(Spacing), Written, Sentences).

%   A token is written(Form, Words, Space), with a term Form/Tag for each word.

written_tokens(Graph, Opening-Tokens) :-
    Graph = graph(_, Extras),
    (   member(line(1, Comment), Extras),
        member(Start, ['# newpar', '# newdoc']),
        sub_atom(Comment, 0, _, _, Start)
    ->  Opening = paragraph
    ;   Opening = continues
    ),
    graph_written(Graph, Written),
    convlist(clean_token, Written, Tokens).

clean_token(written(Given, Words, Space), written(Form, Parts, Space)) :-
    clean_text(Given, Form),
    Form \== '',
    maplist(tagged_form, Words, Parts).

tagged_form(token(_, Given, _, UPOS, XPOS, _, _, _, _, _), Form/Tag) :-
    clean_text(Given, Form),
    (   UPOS \== '_'
    ->  Tag = UPOS
    ;   XPOS \== '_'
    ->  Tag = XPOS
    ;   Tag = word
    ).

gold_sentence(Spacing, Opening-Tokens, gold(Text, Segments, Opening, Space)) :-
    last(Tokens, written(_, _, Space)),
    laid_out(Tokens, Spacing, 0, Pieces, Segments),
    atomic_list_concat(Pieces, Text).

laid_out([], _, _, [], []).
laid_out([Token|Tokens], Spacing, From, [Form, Blank|Pieces], Segments) :-
    Token = written(Form, Parts, _),
    atom_length(Form, Length),
    (   Parts = [_/Tag]
    ->  Own = [segment(0, Length, alone, [same], Tag)]
    ;   token_segments(Form, Parts, Own)
    ),
    foldl(shifted(From), Own, Segments, Later),
    (   Tokens = [written(Next, _, _)|_],
        \+ tight(Spacing, Token, Next)
    ->  Blank = ' ',
        Start is From + Length + 1
    ;   Blank = '',
        Start is From + Length
    ),
    laid_out(Tokens, Spacing, Start, Pieces, Later).

shifted(Offset, segment(From0, To0, Place, Spelling, Tag)) -->
    { From is Offset + From0,
      To is Offset + To0
    },
    [segment(From, To, Place, Spelling, Tag)].

tight(recorded, written(_, _, tight), _).
tight(guessed, written(Form, _, _), Next) :-
    (   memberchk(Next, ['.', ',', ;, :, !, ?, ')'])
    ->  true
    ;   sub_atom(Form, _, 1, 0, Last),
        sub_atom(Next, 0, 1, _, First),
        unspaced_script(Last),
        unspaced_script(First)
    ).
