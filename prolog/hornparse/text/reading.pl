:- module(hornparse_text,
          [ read_lines/2,               % +Source, -Lines
            read_lines/3,               % +Source, -Lines, +Options
            first_bytes/3,              % +Source, +Count, -Bytes
            may_contain/2,              % +Source, +Word
            source_snapshot/2,          % +Source, -Snapshot
            source_name/2,              % +Source, -Name
            source_size/2,              % +Source, -Size
            source_digest/2,            % +Source, -Digest
            set_outputs/1,              % +Files
            split_words/2,              % +Text, -Words
            replaced/3,                 % +Change, +Text0, -Text
            blank/1                     % +Code
          ]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload(library(zlib), [zopen/3]).
:- autoload(library(memfile), [new_memory_file/1, open_memory_file/4]).
:- use_module('../support/errors', [raise/3]).
:- use_module('../support/limits', [current_limit/2, within_limit/3]).
:- use_module(encoding, [decode_bytes/3, composed/2]).

/** <module> The one way in for text

Every reader gets its input from here, as clean lines. A _source_ is one of

  - a file name (atom or string); a gzipped file is unpacked
  - `text(Text)` or `text(Text, Name)`
  - `bytes(Bytes, Name, Line)`: undecoded input, as a string of bytes, that
    begins at Line of what errors call Name

The hook `read_hook/1` is told the name of each file that is opened.
*/

:- multifile read_hook/1.

%!  read_lines(+Source, -Lines:list(string)) is det.
%!  read_lines(+Source, -Lines:list(string), +Options) is det.
%
%   Lines are the lines of Source, decoded, without byte-order marks and
%   line ends (LF, CRLF or CR). Accents are composed unless Options has
%   `compose(false)`, which a lossless round trip needs.
%
%   @error `input` if Source cannot be read or is not text.

read_lines(Source, Lines) :-
    read_lines(Source, Lines, []).

read_lines(Source, Lines, Options) :-
    source_text(Source, Text0),
    (   memberchk(compose(false), Options)
    ->  Text = Text0
    ;   composed(Text0, Text)
    ),
    split_string(Text, "\n", "\r\uFEFF\x1A\", Lines0),
    (   sub_atom_icasechk(Text, _, '\r')   % quick; a false alarm does no harm
    ->  split_returns(Lines0, Lines1)
    ;   Lines1 = Lines0
    ),
    (   append(Lines2, [""], Lines1)
    ->  Lines = Lines2
    ;   Lines = Lines1
    ).

split_returns([], []).
split_returns([Line|Lines0], Lines) :-
    split_string(Line, "\r", "", Parts),
    append(Parts, Lines1, Lines),
    split_returns(Lines0, Lines1).

source_text(Source, Text) :-
    (   ( Source = text(Given) ; Source = text(Given, _) )
    ->  text_to_string(Given, Text)
    ;   source_name(Source, Name),
        check_not_output(Source),
        all_bytes(Source, Name, Bytes),
        (   Source = bytes(_, _, Line)
        ->  true
        ;   Line = 1
        ),
        decode_bytes(Bytes, file(Name, Line), Text)
    ).

all_bytes(Source, Name, Bytes) :-
    once(current_limit(file_size, Megabytes)),
    Most is Megabytes << 20 + 1,
    first_bytes(Source, Most, Bytes),
    string_length(Bytes, Length),
    Size is Length / (1 << 20),
    within_limit(file_size, Size, file(Name)).

%!  may_contain(+Source, +Word:atom) is semidet.
%
%   Fails only if the ASCII Word is nowhere in Source. This is much quicker than
%   reading the lines of a large file. A zero byte may mean UTF-16.

may_contain(Source, Word) :-
    (   atomic(Source)
    ->  source_name(Source, Name),
        all_bytes(Source, Name, Bytes),
        once(( sub_atom_icasechk(Bytes, _, Word) ; sub_atom_icasechk(Bytes, _, '\0\') ))
    ;   true
    ).

%!  set_outputs(+Files:list) is det.
%
%   Files are what the work in hand will replace. Until the next call, it is
%   an error to read the lines of one, under any name.

:- dynamic output/1.

set_outputs(Files) :-
    retractall(output(_)),
    forall(member(File, Files), assertz(output(File))).

check_not_output(Source) :-
    (   atomic(Source),
        output(File),
        exists_file(File),
        same_file(File, Source)
    ->  raise(usage, output_is_input(File), file(Source))
    ;   true
    ).

%!  first_bytes(+Source, +Count:integer, -Bytes:string) is det.
%
%   Bytes are the first Count bytes of a file or `bytes/3` source, after
%   unpacking, or all of them if there are fewer.

first_bytes(bytes(All, _, _), Count, Bytes) :-
    string(All),
    \+ sub_string(All, 0, _, _, "\x1F\\x8B\"),
    !,
    (   sub_string(All, 0, Count, _, Start)
    ->  Bytes = Start
    ;   Bytes = All
    ).
first_bytes(Source, Count, Bytes) :-
    source_name(Source, Name),
    catch(setup_call_cleanup(open_bytes(Source, In),
                             take_bytes(Source, In, Count, Bytes),
                             close(In, [force(true)])),
          error(Formal, Context),
          unreadable(Formal, Context, Name)).

%   peek_string/3 copies the stream's buffer in one piece, which is fifteen times
%   as fast as reading. It needs to know the size, so a pipe or gzip has to be read.

take_bytes(Source, In, Count, Bytes) :-
    (   stream_property(In, reposition(true)),
        source_size(Source, Size),
        Size < Count,
        Beyond is Size + 1,
        peek_string(In, Beyond, Whole),
        string_length(Whole, Size)
    ->  Bytes = Whole
    ;   read_string(In, Count, Bytes)
    ).

open_bytes(Source, In) :-
    open_raw(Source, Raw),
    (   peek_string(Raw, 2, "\x1F\\x8B\")
    ->  zopen(Raw, In, [format(gzip)])
    ;   In = Raw
    ).

open_raw(bytes(Bytes, _, _), In) :-
    !,
    new_memory_file(File),
    setup_call_cleanup(open_memory_file(File, write, Out, [encoding(octet)]),
                       ( set_stream(Out, type(binary)),
                         set_stream(Out, newline(posix)),
                         format(Out, '~s', [Bytes])
                       ),
                       close(Out)),
    open_memory_file(File, read, In, [encoding(octet), free_on_close(true)]),
    set_stream(In, type(binary)).
open_raw(File, In) :-
    (   exists_directory(File)
    ->  raise(input, folder_for_file, file(File))
    ;   atom_string(Name, File),
        forall(read_hook(Name), true),
        open(File, read, In, [type(binary)])
    ).

unreadable(existence_error(source_sink, _), _, Name) :-
    !,
    raise(input, no_such_file, file(Name)).
unreadable(Formal, context(_, Reason), Name) :-
    (   Formal = permission_error(_, _, _)
    ;   Formal = io_error(_, _)
    ;   Formal = representation_error(_)
    ),
    !,
    raise(input, cannot(read, Reason), file(Name)).
unreadable(Formal, Context, _) :-
    throw(error(Formal, Context)).

%!  source_name(+Source, -Name:atom) is det.
%
%   Name is what messages call Source.

source_name(text(_), Name) :- !, Name = '<text>'.
source_name(text(_, Given), Name) :- !, atom_string(Name, Given).
source_name(bytes(_, Given, _), Name) :- !, atom_string(Name, Given).
source_name(File, Name) :- atom_string(Name, File).

%!  source_size(+Source, -Size:integer) is semidet.
%
%   Size counts the bytes of a regular file, still packed, or the characters of
%   another source. Fails for a pipe, and for a file that is not there.

source_size(Source, Size) :-
    (   compound(Source)
    ->  arg(1, Source, Text),
        atomic(Text),
        string_length(Text, Size)
    ;   catch(( exists_file(Source), size_file(Source, Size) ), error(_, _), fail)
    ).

%!  source_digest(+Source, -Digest:atom) is semidet.
%
%   Digest is a hash of the content of Source, which has a size. Fails if that
%   cannot be read, or is over the limit `file_size`.

source_digest(Source, Digest) :-
    source_snapshot(Source, Snapshot),
    compound(Snapshot),
    variant_sha1(Snapshot, Digest).

%!  source_snapshot(+Source, -Snapshot) is det.
%
%   Snapshot reads as Source does now, whatever happens to the file later. It is
%   Source itself if that is no regular file or cannot be read, so that reading it
%   gives the usual error.

source_snapshot(Source, Snapshot) :-
    check_not_output(Source),
    (   atomic(Source),
        source_size(Source, Size),
        once(current_limit(file_size, Megabytes)),
        Size =< Megabytes << 20,
        Beyond is Size + 1,
        catch(setup_call_cleanup(open_raw(Source, In),
                                 take_bytes(Source, In, Beyond, Bytes),
                                 close(In)),
              error(_, _),
              fail),
        string_length(Bytes, Size)
    ->  source_name(Source, Name),
        Snapshot = bytes(Bytes, Name, 1)
    ;   Snapshot = Source
    ).

%!  split_words(+Text, -Words:list(atom)) is det.
%
%   Split Text at white space, no-break spaces included.

split_words(Text, Words) :-
    blanks(Blanks),
    split_string(Text, Blanks, "", Pieces),
    nonempty_atoms(Pieces, Words).

nonempty_atoms([], []).
nonempty_atoms([Piece|Pieces], Words) :-
    (   Piece == ""
    ->  Words = Words1
    ;   atom_string(Word, Piece),
        Words = [Word|Words1]
    ),
    nonempty_atoms(Pieces, Words1).

%!  replaced(+Change, +Text0, -Text:atom) is det.
%
%   Change is Old-New, and Text is Text0 with New for each Old.

replaced(Old-New, Text0, Text) :-
    atomic_list_concat(Parts, Old, Text0),
    atomic_list_concat(Parts, New, Text).

%!  blank(+Code) is semidet.
%
%   Code is white space, whatever the locale.

blank(Code) :-
    blanks(Blanks),
    char_code(Char, Code),
    once(sub_string(Blanks, _, 1, _, Char)).

blanks(" \t\n\r\f\v\u001C\u001D\u001E\u001F\u0085\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\c
        \u2006\u2007\u2008\u2009\u200A\u200B\u2028\u2029\u202F\u205F\u3000\c
        \uFEFF").
