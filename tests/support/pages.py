"""Reading the report's page."""


def text_of(element):
    return "".join(element.itertext()).replace("\xa0", " ")


def section(page, name):
    return page.find(f".//section[@class='{name}']")
