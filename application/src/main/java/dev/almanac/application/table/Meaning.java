package dev.almanac.application.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column holds, and the names that people give it in English, German, French and Spanish.
 *
 * <p>Names are compared without case, accents, spaces or punctuation. A star stands for any letters. A bar divides
 * better names from worse ones; two columns with equally good names leave the choice to the user. Where a name has
 * several meanings, one without a star wins, and else the first here. An exclamation mark rules names out.
 */
public enum Meaning {
    ITEM("""
            item sku itemid uniqueid itemno itemnumber itemnbr itemcode skuid skucode productid productcode productno
            productnumber stockcode partno partnumber partid articleno articlenumber articleid articlecode materialno
            materialnumber matnr artikelnummer artikelnr artnr materialnummer produktnummer teilenummer codearticle
            refarticle referencearticle codeproduit codigoarticulo codigoproducto codarticulo idproducto
            | product article material part artikel produkt produit articulo producto series seriesid
            | ean gtin upc barcode asin"""),
    LOCATION("""
            location locationid locationcode storeid storeno storenbr storenumber storecode shopid siteid warehouseid
            warehousecode branchid filialnummer filialnr lagernummer codemagasin idtienda
            | store shop site warehouse branch outlet depot plant dc loc filiale lager lagerort standort werk magasin
            entrepot boutique emplacement tienda almacen sucursal ubicacion bodega"""),
    DATE("""
            date datum fecha ds | timestamp datetime zeitstempel horodatage
            *date date* *datum fecha* day tag jour dia dt period periode periodo
            week woche kw kalenderwoche semaine semana weekending weekstarting weekstart yearweek month monat mois mes
            yearmonth quarter quartal trimestre time"""),
    QUANTITY("""
            quantity | qty menge quantite qte cantidad y demand
            | units unitssold unitsales salesunits soldunits stuck stueck stuckzahl stueckzahl anzahl absatz bedarf
            nachfrage unites demande unidades demanda pieces pcs targetvalue *quantity quantity* *qty qty* *menge
            menge* quantite* cantidad* unidades*
            | sales sold volume consumption usage shipments orders count verkauf verkaufe verbrauch ventes vente
            ventas venta weeklysales dailysales monthlysales
            !*return* !*retour* !*receiv* !*stock* !*forecast* !*budget* !*price*"""),
    IN_STOCK("instock isinstock available isavailable availability lieferbar verfugbar enstock disponible"),
    OUT_OF_STOCK("outofstock stockout isstockout oos soldout ausverkauft rupture rupturedestock agotado"),
    /** The number of a receipt, invoice or order, which marks a table as one of single transactions. */
    TICKET("""
            ticket* invoice invoiceno invoicenumber invoiceid receipt* transaction transactionid transactionno order
            orderid orderno ordernumber orderline document documentno documentnumber docno beleg belegnr belegnummer
            bon bonnr bonnummer rechnung rechnungsnr rechnungsnummer auftrag auftragsnr auftragsnummer facture
            nfacture numerofacture commande ncommande factura pedido numeropedido"""),
    INDEX("index idx row rowid rowno rownumber line lineno linenumber unnamed* indexlevel* level0 zeile"),
    /** A part of the date, or the time of day. */
    CALENDAR_PART("""
            year jahr annee ano hour stunde heure hora minute uhrzeit zeit weekday weekdayname dayofweek dow dayname
            wochentag monthname weekofyear weeknumber weekno dayofmonth dayofyear"""),
    DESCRIPTION("""
            description | *description desc itemname productname articlename storename *bezeichnung *beschreibung
            artikelname libelle* designation descripcion*"""),
    COMMENT(
            "comment comments note notes remark remarks bemerkung kommentar commentaire comentario observaciones badrowreason"),
    /** Any other way of telling series apart. */
    KEY("""
            origin destination channel region country customer client kunde cliente category brand department dept
            segment size colour color variant lane route costcenter costcentre *class *group *gruppe *category *type
            *id *code *key"""),
    /** An amount that is not the demand. */
    MEASURE("""
            *price* *preis* prix* precio* *cost *costs *revenue* *amount *value turnover profit margin discount* tax
            vat total* *total sum summe gesamt* average avg mean *umsatz* *betrag *wert rabatt montant* remise importe*
            descuento promo* onpromotion ispromo holiday isholiday temperature *return* *retour* *forecast* *budget*"""),
    ON_HAND("""
            onhand qtyonhand quantityonhand onhandqty onhandquantity stockonhand soh qoh
            | endinventory endinginventory closinginventory closingstock endstock endbestand stockfinal
            | stock inventory instock currentstock stocklevel stockqty bestand lagerbestand istbestand enstock
            stockactuel existencias existencia inventario stockactual | quantity qty menge quantite cantidad"""),
    ON_ORDER("""
            onorder qtyonorder quantityonorder onorderqty openorders bestellbestand bestellt offenebestellungen
            encommande enpedido | intransit* unterwegs entransit entransito"""),
    BACKORDERS("backorders backorder backordered backlog ruckstand rueckstand reliquat reliquats"),
    LEAD_TIME_DAYS("""
            leadtime leadtimeindays lieferzeit lieferzeittage wiederbeschaffungszeit delai delaijours delaidelivraison
            plazodeentrega plazoentrega"""),
    SERVICE_LEVEL("servicegrad niveaudeservice tauxdeservice niveldeservicio"),
    PACK_SIZE("pack casepack casesize ordermultiple vpe verpackungseinheit gebinde colisage unidadesporcaja"),
    MIN_ORDER("moq minimumorder minorderqty minimumorderquantity mindestbestellmenge mindestmenge pedidominimo"),
    SUPPLIER("""
            supplierid vendorid suppliercode lieferantennummer | vendor lieferant fournisseur proveedor
            | suppliername vendorname"""),
    UNIT_COST("cost costprice purchaseprice einkaufspreis ekpreis coutunitaire prixdachat costeunitario costounitario"),
    REFERENCE("po ponumber pono purchaseorder orderno ordernumber orderid bestellnummer bestellnr commande pedido"),
    DUE_DATE("""
            due deliverydate expecteddate eta liefertermin lieferdatum datedelivraison datelivraison fechadeentrega
            fechaentrega"""),
    EXPIRY_DATE("""
            expiry expires expirationdate bestbefore useby mhd verfallsdatum ablaufdatum dlc dluo datedeperemption
            caducidad fechadecaducidad"""),
    FROM("start startdate fromdate datefrom validfrom von beginn debut datedebut desde fechainicio"),
    TO("end enddate todate dateto validto until bis ende fin datefin hasta fechafin");

    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, Integer> ranks = new HashMap<>();
    private final List<String> ruledOut = new ArrayList<>();
    private final Map<String, Integer> patternRanks = new LinkedHashMap<>();

    Meaning(String names) {
        ranks.put(name().toLowerCase(Locale.ROOT).replace("_", ""), 0);
        int rank = 0;
        for (String name : names.replace('\n', ' ').split(" ")) {
            if (name.equals("|")) {
                rank++;
            } else if (name.startsWith("!")) {
                ruledOut.add(name.substring(1));
            } else {
                (name.contains("*") ? patternRanks : ranks).put(name, rank);
            }
        }
    }

    /** What a column of this name probably holds. */
    public static Optional<Meaning> of(String name) {
        String folded = folded(name);
        return Stream.of(values())
                .filter(meaning -> meaning.ranks.containsKey(folded))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(meaning -> meaning.rank(folded) != NO_MATCH)
                        .findFirst());
    }

    /** Whether the name as a whole is one that columns often have. */
    public static boolean isUsualName(String name) {
        String folded = folded(name);
        return Stream.of(values()).anyMatch(meaning -> meaning.ranks.containsKey(folded));
    }

    /** Whether two names differ only in case, accents, spaces or punctuation. */
    public static boolean isSameName(String one, String other) {
        return one.equals(other) || (!folded(one).isEmpty() && folded(one).equals(folded(other)));
    }

    /** The name that Almanac's own files use. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isItemOrLocation() {
        return this == ITEM || this == LOCATION;
    }

    /** How well a folded name says this: 0 is best. */
    int rank(String folded) {
        Integer rank = ranks.get(folded);
        if (rank != null) {
            return rank;
        }
        for (Map.Entry<String, Integer> pattern : patternRanks.entrySet()) {
            if (matches(pattern.getKey(), folded)) {
                return ruledOut.stream().anyMatch(other -> matches(other, folded)) ? NO_MATCH : pattern.getValue();
            }
        }
        return NO_MATCH;
    }

    static String folded(String name) {
        String letters = NO_LETTER
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("");
        return letters.toLowerCase(Locale.ROOT);
    }

    private static boolean matches(String pattern, String folded) {
        String letters = pattern.replace("*", "");
        if (pattern.startsWith("*")) {
            return pattern.endsWith("*") ? folded.contains(letters) : folded.endsWith(letters);
        }
        return folded.startsWith(letters);
    }
}
