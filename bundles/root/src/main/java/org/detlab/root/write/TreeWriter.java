package org.detlab.root.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;

/** Spreads chunks over the branches of one tree, and describes the tree. */
final class TreeWriter implements RootWriter.Tree {
    private static final long UNLIMITED = 1_000_000_000_000L;

    private final String name;
    private final String title;
    private final int width;
    private final List<BranchWriter> branches = new ArrayList<>();
    private final List<Integer> columnOfBranch = new ArrayList<>();
    private long entries;
    private long basketsInRecord = -1;

    private record Pieces(TreeWriter tree, List<List<BranchWriter.Piece>> pieces, int size)
            implements RootWriter.Prepared {}

    TreeWriter(
            RecordWriter records,
            long directory,
            String name,
            String title,
            List<Heading> headings,
            RootWriter.Lists lists) {
        this.name = name;
        this.title = title;
        this.width = headings.size();
        Set<String> taken = new HashSet<>();
        for (Heading heading : headings) {
            if (!taken.add(heading.name())) {
                throw new InputException("a ROOT tree cannot have two columns \"" + heading.name() + "\"");
            }
        }
        for (int column = 0; column < width; column++) {
            for (Encoding encoding : encodings(headings.get(column), lists, taken)) {
                var label = new RecordWriter.Label(
                        "TBasket", encoding.heading().name(), name, directory, BranchWriter.BASKET_FIELDS_SIZE);
                branches.add(new BranchWriter(records, label, encoding));
                columnOfBranch.add(column);
            }
        }
    }

    private static List<Encoding> encodings(Heading heading, RootWriter.Lists lists, Set<String> taken) {
        if (heading.depth() == 0 || lists == RootWriter.Lists.VECTORS) {
            return List.of(new Encoding(heading, heading.depth() == 0 ? Encoding.Form.SINGLE : Encoding.Form.VECTOR));
        }
        if (heading.depth() > 1 || heading.scalar() == Scalar.STRING) {
            throw new InputException("the column \"" + heading.name() + "\" is a " + heading.type()
                    + ", but this ROOT file takes only lists of numbers; leave it out, or write another format");
        }
        String counter = heading.name() + "_n";
        while (!taken.add(counter)) {
            counter += "_";
        }
        return List.of(
                new Encoding(Heading.of(counter, Scalar.INT32), Encoding.Form.COUNTER),
                new Encoding(heading, Encoding.Form.COUNTED));
    }

    @Override
    public RootWriter.Prepared prepare(Chunk rows) {
        if (rows.columns().size() != width
                || rows.columns().stream().anyMatch(column -> column.size() != rows.size())) {
            throw new IllegalArgumentException("the tree " + name + " needs " + width + " columns of one length");
        }
        List<List<BranchWriter.Piece>> pieces = IntStream.range(0, branches.size())
                .mapToObj(i -> branches.get(i).prepare(rows.columns().get(columnOfBranch.get(i))))
                .toList();
        return new Pieces(this, pieces, rows.size());
    }

    @Override
    public void append(RootWriter.Prepared rows) {
        if (!(rows instanceof Pieces prepared && prepared.tree().equals(this))) {
            throw new IllegalArgumentException("the rows were not prepared by the tree " + name);
        }
        for (int i = 0; i < branches.size(); i++) {
            prepared.pieces().get(i).forEach(branches.get(i)::append);
        }
        entries += prepared.size();
    }

    void flush() {
        branches.forEach(BranchWriter::flush);
    }

    List<String> vectorClasses() {
        return branches.stream()
                .map(BranchWriter::encoding)
                .filter(encoding -> encoding.form() == Encoding.Form.VECTOR)
                .map(Encoding::vectorClass)
                .toList();
    }

    /** A tree without branches has no baskets that could tell its entries, and a record of one size. */
    boolean hasOutgrownItsRecord() {
        return branches.isEmpty() || 4 * baskets() > 5 * basketsInRecord;
    }

    private long baskets() {
        return branches.stream().mapToLong(BranchWriter::baskets).sum();
    }

    /** Returns the tree as it stands after a flush. */
    Draft record() {
        basketsInRecord = baskets();
        List<Draft> leaves = new ArrayList<>();
        List<Draft> drafts = new ArrayList<>();
        Draft leaf = null;
        for (BranchWriter branch : branches) {
            leaf = branch.leaf(leaf);
            leaves.add(leaf);
            drafts.add(branch.branch(leaf));
        }
        return Draft.named("TTree", name, title)
                .withUsualLook()
                .set("fEntries", entries)
                .set(
                        "fTotBytes",
                        branches.stream().mapToLong(BranchWriter::totalBytes).sum())
                .set(
                        "fZipBytes",
                        branches.stream().mapToLong(BranchWriter::storedBytes).sum())
                .set("fWeight", 1)
                .set("fScanField", 25)
                .set("fDefaultEntryOffsetLen", 1000)
                .set("fMaxEntries", UNLIMITED)
                .set("fMaxEntryLoop", UNLIMITED)
                .set("fAutoSave", -300_000_000)
                .set("fAutoFlush", -30_000_000)
                .set("fEstimate", 1_000_000)
                .set("fBranches", drafts)
                .set("fLeaves", leaves);
    }
}
