"""Calls the shop through zeep, once for each port and address, and prints what came back as JSON."""
import json
import sys

import zeep

NS = "{urn:example:shop}"
wsdl, *addresses = sys.argv[1:]
client = zeep.Client(wsdl)
client.transport.session.trust_env = False
payment = client.get_type(NS + "CardPayment")(payer="Zoë", card="4111")
headers = {"Session": {"token": "in"}}
results = []
for binding, address in zip(["Shop11", "Shop12"], addresses):
    shop = client.create_service(NS + binding, address)
    reply = shop.Order(item=["tea"], note=zeep.xsd.Nil, payment=payment, _soapheaders=headers)
    result = {"reply": zeep.helpers.serialize_object(reply), "type": type(reply.body.payment).__name__}
    try:
        shop.Order(item=["gold"], note="n", payment=payment, _soapheaders=headers)
    except zeep.exceptions.Fault as fault:
        detail = client.get_element(NS + "SoldOut").parse(fault.detail[0], client.wsdl.types)
        result["fault"] = [fault.code.split(":")[-1], fault.message, zeep.helpers.serialize_object(detail)]
    results.append(result)
print(json.dumps(results))
