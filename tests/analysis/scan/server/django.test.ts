import { expect, test } from 'vitest';
import { scanned } from './support.ts';

const base = {
  'requirements.txt': 'Django==5.1\n',
  'site/settings.py': 'ROOT_URLCONF = "site.urls"\nAPI = "api/v2/"\n',
};

test('follows includes, settings, regular expressions and REST routers', async () => {
  const { pages, api, gaps } = await scanned({
    ...base,
    'site/urls.py': `from django.conf import settings
from django.urls import include, path
from shop.api import router
urlpatterns = [path("shop/", include("shop.urls")), path(settings.API, include(router.urls))]`,
    'shop/urls.py': `from django.urls import path, re_path
from . import views
urlpatterns = [
    path("<int:pk>/", views.Detail.as_view()),
    re_path(r"^files/(?P<rest>.+)$", views.files),
    path("<int:pk>/pay/", views.pay),
]`,
    'shop/unused/urls.py': 'from django.urls import path\nurlpatterns = [path("never/", None)]',
    'shop/views.py': `from django.views.generic import DetailView
class Detail(DetailView): pass
def files(request, rest): return render(request, "files.html")
@require_POST
def pay(request, pk): pass`,
    'shop/api.py': `from rest_framework import routers, viewsets
class Orders(viewsets.ReadOnlyModelViewSet):
    @action(detail=True, methods=["post"], url_path="call-off")
    def cancel(self, request, pk): pass
router = routers.SimpleRouter()
router.register("orders", Orders)`,
  });
  expect(pages).toEqual(['/shop/:pk', '/shop/files/*']);
  expect(api).toEqual([
    'GET /api/v2/orders',
    'GET /api/v2/orders/:pk',
    'POST /api/v2/orders/:pk/call-off',
    'POST /shop/:pk/pay',
  ]);
  expect(gaps).toEqual([]);
});

test("a library's URLs, a computed path and a loop over unknown items are gaps", async () => {
  const { gaps } = await scanned({
    ...base,
    'site/urls.py': `from django.urls import include, path
urlpatterns = [path("accounts/", include("allauth.urls")),
    path(secret(), view)]
for entry in registry():
    urlpatterns.append(path(f"{entry.path}/" if entry.path else "", entry.view))`,
  });
  expect(gaps).toEqual([
    expect.stringMatching(/:2 .*allauth\.urls/),
    expect.stringMatching(/:3 .*computed/),
    expect.stringMatching(/:5 A loop/),
  ]);
});

test('a REST router with rules of its own keeps its standard routes', async () => {
  const { api, gaps } = await scanned({
    ...base,
    'site/urls.py': `from rest_framework import routers, viewsets
class Router(routers.SimpleRouter):
    @property
    def urls(self): return super().urls + self.extra
class Tags(viewsets.ViewSet):
    def list(self, request): pass
router = Router()
router.register("tags", Tags)
urlpatterns = [] + router.urls`,
  });
  expect(api).toEqual(['GET /tags']);
  expect(gaps).toEqual([expect.stringContaining('rules of its own')]);
});

test('reads models and their creators', async () => {
  const { models, creators } = await scanned({
    ...base,
    'shop/models.py': `from django.db import models
from cms.contrib.base import Setting
class Stamped(models.Model):
    made = models.DateTimeField(auto_now_add=True)
    class Meta:
        abstract = True
class Order(Stamped):
    class State(models.TextChoices):
        OPEN = "open", "Open"
        PAID = "paid", "Paid"
    code = models.CharField(unique=True)
    state = models.CharField(choices=State.choices, default=State.OPEN)
class OpenOrder(Order):
    class Meta:
        proxy = True
class Line(models.Model):
    order = models.ForeignKey("shop.Order", on_delete=models.CASCADE, related_name="lines")
    sku = models.CharField(null=True)
    class Meta:
        unique_together = [("order", "sku")]
class Banner(Setting):
    text = models.TextField()`,
    'shop/services.py': `from django.forms import ModelForm
from .models import Banner, Line, Order
class BannerForm(ModelForm):
    class Meta:
        model = Banner
def place():
    order = Order.objects.create(code="a")
    order.lines.create(sku="b")
def _ensure(): Line.objects.get_or_create(sku="c")
def add(request):
    form = BannerForm(request.POST)
    form.save()
def edit(request, banner):
    form = BannerForm(request.POST, instance=banner)
    form.save()`,
  });
  expect(models).toEqual({
    Banner: ['id !=1', 'text !'],
    Line: ['id !=1', 'order ! >Order cascade', 'sku', 'order+sku'],
    Order: ['id !=1', 'made !=', 'code !1', 'state != open|paid'],
  });
  expect(creators).toEqual([
    'create Banner in add',
    'nested Line in place with Order',
    'upsert Line in _ensure private',
    'create Order in place with Line',
  ]);
});

test('an import for the type checker closes no circle', async () => {
  const { models } = await scanned({
    ...base,
    'accounts/models.py': `from typing import TYPE_CHECKING
from django.db import models
if TYPE_CHECKING:
    from shop.models import Order
class Team(models.Model):
    name = models.TextField()`,
    'shop/models.py': `from django.db import models
from accounts.models import Team
class Order(models.Model):
    team = models.ForeignKey(Team, models.CASCADE)`,
  });
  expect(models.Order).toContain('team ! >Team cascade');
});
